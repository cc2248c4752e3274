using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Loads an input into a document, which is left empty if that fails. Each method returns the errors.</summary>
/// <param name="document">The document, whose options apply.</param>
/// <param name="input">The input.</param>
/// <param name="compiled">For typed wrappers, their own schemas, in place of those that the document names.</param>
internal sealed class DocumentLoader(DomDocument document, DocumentInput input, SchemaProvider? compiled = null)
{
    public IReadOnlyList<ParseError> Load()
    {
        using TreeBuilder builder = Begin();
        builder.Read();
        return End(builder);
    }

    public async Task<IReadOnlyList<ParseError>> LoadAsync(CancellationToken cancellation)
    {
        using TreeBuilder builder = Begin();
        try
        {
            await builder.ReadAsync(cancellation).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
        {
            document.Clear();
            throw;
        }

        return End(builder);
    }

    /// <summary>Empties the document, and says how to read into it.</summary>
    public ReaderSettings Prepare()
    {
        DomOptions options = document.Options;
        document.Clear();
        document.Url = input.Url;
        if (compiled is not null)
            document.SchemaSet = new(compiled);

        var syntax = new SyntaxOptions
        {
            IsStrict = options.Dialect == DomDialect.W3C,
            ProhibitsDtd = options.ProhibitDtd,
            MaxDepth = options.MaxElementDepth,
            MaxEntityCharacters = options.MaxEntityCharacters,
            Url = input.Url,
        };
        return new(syntax, document.SchemaSet) { Validates = options.ValidateOnParse, MaxErrors = options.MaxErrors, ApplicationCheck = options.ApplicationCheck };
    }

    private TreeBuilder Begin() => new(document, input.Open(document.Options), Prepare()) { ExpandsMarkupEntities = compiled is not null };

    private List<ParseError> End(TreeBuilder builder)
    {
        if (builder.HasProblems)
        {
            document.Clear();
            return input.Describe(builder.Problems, document.Options);
        }

        builder.Finish();
        return [];
    }
}
