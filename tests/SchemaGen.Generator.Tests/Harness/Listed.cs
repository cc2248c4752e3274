using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generator.Tests;

/// <summary>An <c>AdditionalFiles</c> item. Without text it is read from the disk, as the compiler would read it.</summary>
internal sealed class Listed(string path, string text = null) : AdditionalText
{
    public const string SchemaStartTag =
        "<Schema xmlns='urn:schemas-microsoft-com:xml-data' xmlns:dt='urn:schemas-microsoft-com:datatypes' "
            + "xmlns:sg='urn:schemagen'";

    public override string Path => path;

    public Dictionary<string, string> Metadata { get; } = [];

    /// <summary>What reading the file throws.</summary>
    public Exception Fault { get; init; }

    /// <summary>A schema whose declarations start on line 2, column 1.</summary>
    public static Listed Schema(string declarations, string path = "/app/Test.xdr", string rootAttributes = "") =>
        new(path, $"{SchemaStartTag} {rootAttributes}>\n{declarations}\n</Schema>");

    public Listed With(string name, string value)
    {
        Metadata[name] = value;
        return this;
    }

    public override SourceText GetText(CancellationToken cancellationToken = default)
    {
        if (Fault is not null)
            throw Fault;
        if (text is not null)
            return SourceText.From(text);
        if (!File.Exists(path))
            return null;

        using FileStream stream = File.OpenRead(path);
        return SourceText.From(stream);
    }
}
