using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Completion;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Host.Mef;
using Microsoft.CodeAnalysis.QuickInfo;
using Microsoft.CodeAnalysis.Text;

namespace SchemaGen.Generator.Tests;

/// <summary>What Roslyn's own editor services show in a project that runs the generator. <c>$$</c> is the caret.</summary>
public sealed class IntelliSenseTests : IDisposable
{
    private const string Schema = $"""
        {Listed.SchemaStartTag} xmlns:shop='urn:shop' sg:namespace='Shop'>
          <ElementType name='note'/>
          <!-- One line of an order. -->
          <ElementType name='item' content='eltOnly'>
            <AttributeType name='qty' dt:type='int' default='1' shop:unit='piece'><description>How many to &lt;send&gt;.</description></AttributeType>
            <AttributeType name='size' dt:type='enumeration' dt:values='.5 extra-large'/>
            <attribute type='qty'/><attribute type='size'/><element type='note'/>
          </ElementType>
        </Schema>
        """;

    private readonly AdhocWorkspace _workspace = new(MefHostServices.DefaultHost);

    public void Dispose() => _workspace.Dispose();

    [Fact]
    public async Task A_wrapper_offers_the_schemas_members_and_no_plumbing() => Assert.Equal(
        "!= == Ancestor Children Clone Equals FindById GetHashCode GetType Node Note Qty ReferencedBy Remove Save SaveAsync "
            + "Select SelectFirst Size ToString Validate",
        await Offered("new Shop.Item().$$"));

    [Fact]
    public async Task A_class_offers_its_statics() =>
        Assert.Equal("Equals Load LoadAsync Parse ReferenceEquals Stream StreamAsync Wrap", await Offered("Shop.Item.$$"));

    [Fact]
    public async Task An_enum_offers_its_values() => Assert.Equal("ExtraLarge Point5", await Offered("Shop.Size.$$"));

    [Fact]
    public async Task Quick_info_shows_the_description_and_the_facts()
    {
        string info = await QuickInfo("_ = new Shop.Item().Q$$ty;");

        Assert.Contains("int Shop.Item.Qty { get; set; }", info);
        Assert.Contains("How many to <send>.", info);
        Assert.Contains("The attribute qty. Datatype int. Default 1. shop:unit=\"piece\"", info.Replace('\u00A0', ' '));
    }

    [Theory]
    [InlineData("Qty", "Optional.")]
    [InlineData("Size", "Optional; null if absent.")]
    [InlineData("Note", "Required.")]
    public async Task Quick_info_says_whether_a_member_is_required_and_what_it_throws(string name, string presence)
    {
        string info = await QuickInfo($"_ = new Shop.Item().$${name};");

        Assert.Contains(presence, info);
        Assert.Contains("InvalidDocumentException", info);
        Assert.Contains("ArgumentException", info);
    }

    [Fact]
    public async Task Quick_info_shows_the_comment_above_a_declaration() =>
        Assert.Contains("One line of an order.", await QuickInfo("Shop.It$$em item;"));

    private async Task<string> Offered(string statement)
    {
        (Document document, int caret) = Open(statement);
        CompletionList list = await CompletionService.GetService(document).GetCompletionsAsync(document, caret);
        return string.Join(" ", list.ItemsList.Select(item => item.DisplayText).Distinct().Order(StringComparer.Ordinal));
    }

    private async Task<string> QuickInfo(string statement)
    {
        (Document document, int caret) = Open(statement);
        QuickInfoItem item = await QuickInfoService.GetService(document).GetQuickInfoAsync(document, caret);
        return string.Join("\n", item.Sections.Select(section => section.Text));
    }

    private (Document Document, int Caret) Open(string statement)
    {
        string source = $"class User {{ void Work() {{ {statement} }} }}";
        Document document = _workspace.AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(Build.Empty.Options).WithParseOptions(Build.ParseOptions)
                .WithMetadataReferences(Build.Empty.References)
            .AddAnalyzerReference(new GeneratorReference())
            .AddAdditionalDocument("Shop.xdr", SourceText.From(Schema), filePath: "/app/Shop.xdr").Project
            .AddDocument("User.cs", source.Replace("$$", "", StringComparison.Ordinal));
        return (document, source.IndexOf("$$", StringComparison.Ordinal));
    }

    private sealed class GeneratorReference : AnalyzerReference
    {
        private readonly ImmutableArray<ISourceGenerator> _generators = [new SchemaGenerator().AsSourceGenerator()];

        public override string FullPath => typeof(SchemaGenerator).Assembly.Location;

        public override object Id => FullPath;

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzers(string language) => [];

        public override ImmutableArray<DiagnosticAnalyzer> GetAnalyzersForAllLanguages() => [];

        public override ImmutableArray<ISourceGenerator> GetGenerators(string language) => _generators;

        public override ImmutableArray<ISourceGenerator> GetGeneratorsForAllLanguages() => _generators;
    }
}
