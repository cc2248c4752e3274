using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;

namespace SchemaGen.Tool.Tests;

/// <summary>What <c>schemagen xsd</c> wrote, compiled by the framework, which is the judge of what it means.</summary>
internal sealed class ConvertedSchema
{
    private const string AcceptsLess = "XDR0501", AcceptsMore = "XDR0502";

    private readonly XmlSchemaSet _compiled = new() { XmlResolver = XmlResolver.FileSystemResolver };
    private readonly string _warnings;
    private readonly HashSet<string> _narrowedTypes;

    public ConvertedSchema(string schema, string targetNamespace)
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("out.xsd");
        _warnings = Cli.Run("xsd", schema, "--target-namespace", targetNamespace, "-o", path).Succeeded().Error;
        _compiled.ValidationEventHandler += (_, problem) => Assert.Fail($"{schema}: {problem.Message}");
        _compiled.Add(null, new Uri(path).AbsoluteUri);
        _compiled.Compile();

        IEnumerable<XElement> declarations = Directory.GetFiles(folder.Root).SelectMany(file => XElement.Load(file).Elements());
        _narrowedTypes = [.. declarations.Where(IsMarked).Select(declaration => (string)declaration.Attribute("name"))];
    }

    public bool WarnedOfRefusingMore => _warnings.Contains(AcceptsLess);

    public bool WarnedOfAcceptingMore => _warnings.Contains(AcceptsMore);

    /// <summary>Each error, and whether it concerns a type that the conversion warned of.</summary>
    public List<(string Message, bool WasForetold)> Validate(XElement root)
    {
        List<(string, bool)> errors = [];
        if (_compiled.GlobalElements[new(root.Name.LocalName, root.Name.NamespaceName)] is null)
            return [($"{root.Name} is not declared.", false)];

        new XDocument(root).Validate(_compiled, (node, problem) => errors.Add((problem.Message, WasForetold((XObject)node))));
        return errors;
    }

    private static bool IsMarked(XElement declaration) =>
        declaration.Nodes().OfType<XComment>().Any(note => note.Value.Contains(AcceptsLess));

    // A child or an attribute that is out of place is reported on itself, but it is its parent's type that refuses it.
    private bool WasForetold(XObject node) => WarnedOfRefusingMore && (IsNarrowed(node as XElement) || IsNarrowed(node.Parent));

    private bool IsNarrowed(XElement element) => element is not null && _narrowedTypes.Contains(element.Name.LocalName);
}
