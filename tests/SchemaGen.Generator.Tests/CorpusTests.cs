using System.Collections.Concurrent;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using SchemaGen.Dom;
using Xunit.Abstractions;

namespace SchemaGen.Generator.Tests;

/// <summary>Other people's schemas and documents, through the generator and the code that it writes.</summary>
public class CorpusTests(ITestOutputHelper output)
{
    private static readonly ConcurrentDictionary<string, Build> s_builds = new();

    static CorpusTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    private static List<Manifest> ValidDocuments =>
        [.. Manifest.Rows.Where(row => row is { Kind: "instance", Expected: "valid" })];

    [CorpusFact]
    public void Every_sound_schema_compiles_without_a_warning()
    {
        List<Manifest> schemas = [.. Manifest.Rows.Where(row => row.Expected == "generates")];

        Assert.All(schemas, row => Assert.NotEmpty(BuildOf(row.File).Assembly.GetTypes()));
        Assert.Equal(102, schemas.Count);
    }

    [CorpusFact]
    public void Every_getter_agrees_with_the_text_of_every_valid_document()
    {
        int getters = 0;
        int empty = 0;
        Assert.All(ValidDocuments, row =>
        {
            var wrappers = new Wrappers(BuildOf(row.Schema));
            var walk = new GetterWalk(wrappers);
            walk.Check(Load(wrappers, row.File), Linq(row.File));
            getters += walk.Getters;
            empty += walk.EmptyRequired;
        });

        Assert.Equal(113, ValidDocuments.Count);
        output.WriteLine($"{getters} getters, {empty} of them of a required value that is empty");
    }

    [CorpusFact]
    public void Saving_gives_the_same_bytes_and_changing_one_value_changes_one_line()
    {
        int edited = 0;
        Assert.All(ValidDocuments, row =>
        {
            var wrappers = new Wrappers(BuildOf(row.Schema));
            XdrElement root = Load(wrappers, row.File);
            byte[] original = File.ReadAllBytes(row.File);
            Assert.True(original.AsSpan().SequenceEqual(Saved(root)));
            if (!ChangeOneValue(wrappers, root))
                return;

            string[] before = Encoding.Latin1.GetString(original).Split('\n');
            string[] after =
                Encoding.Latin1.GetString(Saved(root)).Split('\n');
            Assert.Equal(before.Length, after.Length);
            Assert.Single(before.Zip(after), pair => pair.First != pair.Second);
            edited++;
        });

        Assert.InRange(edited, 100, 113);
        output.WriteLine($"{edited} documents edited");
    }

    [CorpusFact]
    public void Inline_schemas_compile_and_their_documents_load()
    {
        Assert.All(Manifest.Rows.Where(row => row.Kind == "inline"), row =>
        {
            Type rowset = BuildOf(row.File).Assembly.GetTypes().Single(type => type.Name == "Rowset");
            if (File.ReadAllText(row.File).Contains("rs:data", StringComparison.Ordinal))
                Assert.Empty(Wrappers.Load(rowset, row.File).Validate());
        });
    }

    [CorpusFact]
    public void A_broken_schema_gives_errors_on_its_own_lines_and_code_that_compiles()
    {
        Assert.All(Manifest.Rows.Where(row => row is { Kind: "schema", Expected: "error" }), row =>
        {
            Build build = BuildOf(row.File);
            Diagnostic error = build.Reported.First(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

            Assert.StartsWith("XDR0", error.Id);
            Assert.Equal(row.File, error.Location.GetLineSpan().Path);
            Assert.InRange(error.Location.GetLineSpan().StartLinePosition.Line, 1, File.ReadAllLines(row.File).Length);
            Assert.Empty(build.CompilerProblems);
        });
    }

    [CorpusFact]
    public void The_build_and_the_classes_agree_with_the_manifest_on_every_document_that_has_a_sound_schema()
    {
        Assert.All(Manifest.Rows.Where(row => row is { Schema: not null, Expected: "valid" or "invalid" or "error: encoding" }),
            row =>
        {
            // An excerpt names its schema as the page that it was cut from did.
            if (!row.File.Contains("excerpts", StringComparison.Ordinal))
            {
                var build = new Build([.. FilesOf(row.Schema), new(row.File)]);
                Assert.Equal(
                    row.Expected != "valid",
                    build.Reported.Any(diagnostic => diagnostic.Location.GetLineSpan().Path == row.File));
            }

            // A document whose root the schema lacks has no class, and every other class refuses it.
            if (row.Expected == "invalid")
            {
                Build build = BuildOf(row.Schema);
                Type root = new Wrappers(build).ClassOf(Linq(row.File).Name.LocalName)
                    ?? build.Assembly.GetTypes().First(type => type.IsSubclassOf(typeof(XdrElement)));
                Assert.True(Assert.Throws<InvalidDocumentException>(() => Wrappers.Load(root, row.File)).Errors[0].Line > 0);
            }
        });
    }

    private static Build BuildOf(string schema) => s_builds.GetOrAdd(schema, _ => new(FilesOf(schema)));

    // A schema is listed with those in its folder that it refers to.
    private static IEnumerable<Listed> FilesOf(string schema)
    {
        List<string> files = [schema];
        for (int i = 0; i < files.Count; i++)
        {
            string text = File.ReadAllText(files[i]);
            files.AddRange(Directory.GetFiles(Path.GetDirectoryName(schema)).Except(files)
                .Where(other => text.Contains($"=\"x-schema:{Path.GetFileName(other)}\"", StringComparison.OrdinalIgnoreCase))
                .ToList());
        }

        return files.Select(file => file == schema ? new Listed(file).With("Namespace", "Published") : new(file));
    }

    private static XdrElement Load(Wrappers wrappers, string path) =>
        Wrappers.Load(wrappers.ClassOf(Linq(path).Name.LocalName, "Published"), path);

    // The oracle's reader refuses two things that MSXML accepts.
    private static XElement Linq(string path)
    {
        try
        {
            return XDocument.Load(path, LoadOptions.PreserveWhitespace).Root;
        }
        catch (XmlException)
        {
            return XDocument.Parse(
                File.ReadAllText(path).Replace("<?xml:", "<?xml-", StringComparison.Ordinal),
                LoadOptions.PreserveWhitespace).Root;
        }
    }

    private static byte[] Saved(XdrElement root)
    {
        using var stream = new MemoryStream();
        root.Save(stream);
        return stream.ToArray();
    }

    private static bool ChangeOneValue(Wrappers wrappers, XdrElement element)
    {
        foreach (Member member in element.GetType() == typeof(XdrElement) ? [] : wrappers.MembersOf(element.GetType()))
        {
            if (member.Property.CanWrite && member.Get(element) is string { Length: > 0 } text && !text.Contains('\n'))
            {
                member.Set(element, text[..^1] + (text[^1] == 'X' ? 'Y' : 'X'));
                return true;
            }
        }

        return element.Children.Any(child => ChangeOneValue(wrappers, child));
    }
}
