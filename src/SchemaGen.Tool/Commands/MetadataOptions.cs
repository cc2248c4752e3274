using System.CommandLine;
using SchemaGen.Generator.Options;

namespace SchemaGen.Tool.Commands;

/// <summary>The options that stand for the metadata of an <c>AdditionalFiles</c> item.</summary>
internal sealed class MetadataOptions(Command command)
{
    private readonly Option<string> _namespace = Add(command, "--namespace", "NAME", "The C# namespace.");

    private readonly Option<string> _rootNamespace =
        Add(command, "--root-namespace", "NAME", "Without --namespace, what comes before each file's name in its namespace.");

    private readonly Option<string> _visibility = Add(command, "--visibility", "public|internal", "The default is public.");

    private readonly Option<string> _names =
        Add(command, "--names", "PAIRS", "Renames in the first schema, such as \"class=Course class/@units=Credits\".");

    private readonly Option<string> _references =
        Add(command, "--references", "PAIRS", "What its IDREFs point at, such as class/@taughtBy=teacher.");

    private readonly Option<string> _inverses =
        Add(command, "--inverses", "PAIRS", "Its reverse lists, such as class/@taughtBy=Teaches.");

    private readonly Option<string> _types = Add(command, "--types", "PAIRS", "Its values' C# types, such as price=decimal.");

    private readonly Option<string> _xmlNamespace =
        Add(command, "--xml-namespace", "URI", "The namespace of its new documents, or none.");

    /// <summary>
    /// The metadata of a file. Options that speak of one schema go to the first, since in another they would name nothing.
    /// </summary>
    public ItemMetadata Of(ParseResult call, bool isFirstFile)
    {
        var common = new ItemMetadata
        {
            ProjectFolder = Environment.CurrentDirectory,
            Namespace = Value(_namespace),
            RootNamespace = Value(_rootNamespace),
            Visibility = Value(_visibility),
        };
        if (!isFirstFile)
            return common;

        return common with
        {
            Names = Value(_names),
            References = Value(_references),
            Inverses = Value(_inverses),
            Types = Value(_types),
            XmlNamespace = Value(_xmlNamespace),
        };

        string Value(Option<string> option) => call.GetValue(option) ?? "";
    }

    private static Option<string> Add(Command command, string name, string helpName, string description)
    {
        var option = new Option<string>(name) { HelpName = helpName, Description = description };
        command.Add(option);
        return option;
    }
}
