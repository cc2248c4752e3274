using System.CommandLine;
using System.Text;
using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Tool.Inference;
using SchemaGen.Tool.Output;

namespace SchemaGen.Tool.Commands;

internal sealed class InferCommand : ToolCommand
{
    private readonly Argument<string> _folder = new("folder") { Description = "The folder that holds the documents." };

    private readonly Option<string[]> _bases = new("--base")
    {
        HelpName = "FOLDER",
        Description = "A folder that supplies further keys and schemas. May be repeated.",
    };

    private readonly Option<string> _class = new("--class")
    {
        HelpName = "NAME",
        Description = "The class to generate for the set, such as Shop.Catalogue.",
    };

    private readonly Option<string> _output = OutputOption("FILE", "Write the set file to a file.");
    private readonly EncodingOption _encoding = new();

    public InferCommand(Terminal terminal)
        : base("infer", "Find the keys and references in a folder's documents, and write a set file to review.", terminal)
    {
        Add(_folder);
        Add(_bases);
        Add(_class);
        Add(_output);
        Add(_encoding);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "schemagen infer Data -o shop.set.xml",
        "schemagen infer Branch --base Data --class Shop.Catalogue",
    ];

    protected override int Run(ParseResult call)
    {
        string? output = call.GetValue(_output);
        string? className = call.GetValue(_class);
        string[] bases = call.GetValue(_bases) ?? [];
        if (bases.Contains(""))
            throw new WrongCallException("An argument is empty.");
        if (className is not null && !className.Split('.').All(IsIdentifier))
            throw new WrongCallException($"'{className}' cannot name a class. Give a name such as Shop.Catalogue.");

        var folders = new SetFolders([call.GetRequiredValue(_folder), .. bases]);
        if (folders.EmptyFolders.Count > 0)
            throw new BadInputException(folders.EmptyFolders.Concat(folders.LeftOut).Select(Describe));

        var survey = new FolderSurvey(folders.Files, _encoding.In(call));
        OutputFile.CheckIsNot(output, [.. folders.Files.Select(file => file.Path).Except(survey.SetFiles)]);
        Terminal.Report([.. folders.LeftOut.Select(problem => Describe(problem) with { IsWarning = true }), .. survey.Warnings]);
        if (!survey.Groups.Exists(group => group.Files.Any(file => file.Place.Layer == 0)))
        {
            throw new BadInputException(Finding.Of(
                Catalogue.Unreadable, call.GetRequiredValue(_folder), "This folder holds no document to infer rules from."));
        }

        string text = new SetFileWriter(InferredSet.Of(survey), new SchemaChooser(survey.Schemas)).Write(className);
        OutputFile.Write(output, Encoding.UTF8.GetBytes(text), Terminal);
        return ExitCode.Success;
    }

    private static Finding Describe(Problem problem) => Finding.Of(problem, problem.Url!);

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c == '_');
}
