using SchemaGen.Dom;
using SchemaGen.Files;
using SchemaGen.Syntax;
using SchemaGen.Validation;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Loads an input into a document, which is left empty if that fails. Each method returns the errors.</summary>
/// <param name="document">The document, whose options apply.</param>
/// <param name="input">The input.</param>
/// <param name="compiled">For typed wrappers, their own schemas, in place of those that the document names.</param>
internal sealed class DocumentLoader(DomDocument document, DocumentInput input, SchemaProvider? compiled = null)
{
    private bool _isLoaded;

    public IReadOnlyList<ParseError> Load(CancellationToken cancellation = default)
    {
        using TreeBuilder builder = Begin(cancellation);
        try
        {
            builder.Read();
            return End(builder);
        }
        finally
        {
            Settle();
        }
    }

    public async Task<IReadOnlyList<ParseError>> LoadAsync(CancellationToken cancellation)
    {
        // A document from a URL has arrived whole, but the parser may have to wait for the files that it names.
        if (WebOrigin.IsWebUrl(input.Url))
        {
            return await Task.Factory.StartNew(() => Load(cancellation), cancellation, TaskCreationOptions.LongRunning,
                TaskScheduler.Default).ConfigureAwait(false);
        }

        using TreeBuilder builder = Begin(cancellation);
        try
        {
            await builder.ReadAsync(cancellation).ConfigureAwait(false);
            return End(builder);
        }
        finally
        {
            Settle();
        }
    }

    /// <summary>Empties the document, and says how to read into it.</summary>
    public ReaderSettings Prepare()
    {
        DomOptions options = document.Options;
        document.Clear();
        document.Url = input.Url;
        if (input.Stream is FileStream file)
            document.Files.Add(file);
        if (compiled is not null)
            document.SchemaSet = new(compiled);

        SyntaxOptions syntax = SyntaxFor(document, readsNothing: compiled is not null);
        return new(syntax, document.SchemaSet)
        {
            Validates = options.ValidateOnParse,
            MaxErrors = options.MaxErrors,
            ApplicationCheck = options.ApplicationCheck,
            Tags = compiled?.Tags,
        };
    }

    /// <summary>The rules and limits under which a document's text is read.</summary>
    public static SyntaxOptions SyntaxFor(DomDocument document, bool readsNothing) => new()
    {
        IsStrict = document.IsW3C,
        ProhibitsDtd = document.Options.ProhibitDtd,
        MaxDepth = document.Options.MaxElementDepth,
        MaxEntityCharacters = document.Options.MaxEntityCharacters,
        Externals = new ExternalFiles(document, readsNothing),
        Url = document.Url,
    };

    private TreeBuilder Begin(CancellationToken cancellation)
    {
        ReaderSettings settings = Prepare();
        document.IsLoading = true;
        document.LoadCancellation = cancellation;
        return new(document, input.Open(document.Options), settings) { IsForWrappers = compiled is not null, Copy = input.Copy };
    }

    private List<ParseError> End(TreeBuilder builder)
    {
        List<Problem> problems = builder.HasProblems ? AtOrigins(builder.Problems) : [];
        if (builder.IsWhole)
        {
            builder.Finish();
            document.SupplyXsdDefaults();
            if (document.ValidateOnParse && (document.Dtd is not null || document.Xsd is not null || document.HasInlineTypes))
                problems = CheckTree(problems, AtOrigins(builder.SpellingFaults));
        }

        _isLoaded = problems.Count == 0;
        if (_isLoaded && compiled is not null && document.ValidateOnParse)
            document.EditLog.Restart();
        return _isLoaded ? [] : input.Describe(problems, document.Options);
    }

    private List<Problem> AtOrigins(List<Problem> problems) =>
        input.Copy is { } copy ? problems.ConvertAll(copy.AtOrigin) : problems;

    private List<Problem> CheckTree(List<Problem> known, List<Problem> spellingFaults)
    {
        var problems = new ProblemList(document.Options.MaxErrors);
        try
        {
            known.ForEach(problems.Add);
            if (document.ResolveExternals || document.Dtd?.Unread is null)
                spellingFaults.ForEach(problems.Add);
            if (compiled is null)
                TreePasses.Run(document.DocumentElement!, problems);
            return problems.InOrder();
        }
        catch (FatalProblemException e)
        {
            return problems.InOrder(e.Problem);
        }
    }

    private void Settle()
    {
        document.IsLoading = false;
        document.LoadCancellation = default;
        if (!_isLoaded)
            document.Clear();
    }
}
