using System.Text;
using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Tool.Input;
using SchemaGen.Tool.Output;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>The values in a set's documents, by where they stand, and the schemas that lie among them.</summary>
internal sealed class FolderSurvey
{
    private readonly Dictionary<(string? Parent, string Name), ElementGroup> _groups = [];
    private long _elements;

    /// <param name="files">The files, by layer.</param>
    /// <param name="encoding">The encoding that the call gives, or null.</param>
    public FolderSurvey(IEnumerable<LayeredFile> files, Encoding? encoding)
    {
        foreach (LayeredFile file in files)
        {
            try
            {
                Read(file, encoding);
            }
            catch (BadInputException e)
            {
                Warnings.AddRange(e.Findings.Select(finding => AsWarning(finding, "The file is left out.")));
            }
        }

        Groups.ForEach(group => group.Finish());
    }

    /// <summary>In the order in which they were met.</summary>
    public List<ElementGroup> Groups { get; } = [];

    /// <summary>The paths of the set files, which are skipped.</summary>
    public List<string> SetFiles { get; } = [];

    public List<XdrSchema> Schemas { get; } = [];

    /// <summary>The files that were read in part or not at all.</summary>
    public List<Finding> Warnings { get; } = [];

    public long NextElementNumber() => _elements++;

    public ElementGroup GroupOf(ElementGroup? parent, string name)
    {
        if (!_groups.TryGetValue((parent?.Name, name), out ElementGroup? group))
        {
            group = new(parent, name);
            _groups[(parent?.Name, name)] = group;
            Groups.Add(group);
        }

        return group;
    }

    private static Finding AsWarning(Finding finding, string outcome) =>
        new(finding.Path, finding.Line, finding.Column, IsWarning: true, finding.Id, $"{finding.Message} {outcome}");

    private void Read(LayeredFile place, Encoding? encoding)
    {
        var file = InputFile.Found(place.Path);
        XmlName? root = file.ReadText(encoding, Prolog.Read).Root;
        if (root is not null && SetDefinition.IsSetElement(root))
        {
            SetFiles.Add(place.Path);
            return;
        }

        var document = new SurveyedFile(place);
        using SurveyReader reader = file.ReadText(encoding, text =>
        {
            var started = new SurveyReader(text, file.Location, this, document);
            started.Read();
            return started;
        });
        document.IsWhole = reader.IsWhole;
        if (!reader.IsWhole)
            Warnings.Add(AsWarning(file.Describe(reader.Problems).Last(), "The file is read only up to here."));

        // SQL Server's output also starts with a schema, but rows follow it.
        if (root is not null && XdrNamespaces.IsSchemaElement(root) && !reader.IsRootless)
            Schemas.Add(file.ReadText(encoding, text => SchemaReader.Read(text, file.Location)));
    }
}
