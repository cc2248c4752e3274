using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.XPath;
using System.Xml.Xsl;
using SchemaGen.Dom;
using SchemaGen.Patterns;
using SchemaGen.XPath;

namespace SchemaGen.Xsl;

/// <summary>Runs XSLT 1.0 on the framework's XslCompiledTransform.</summary>
[RequiresDynamicCode("XslCompiledTransform generates code at run time.")]
internal sealed class XsltTransformer(XsltProgram program, XsltArguments arguments) : IParameterisedTransformer
{
    private const int StackPerTemplate = 4 << 10;
    private const int LargestStack = 1 << 30;

    /// <summary>Whether the transform calls code that would notice being run twice.</summary>
    private bool HasSideEffects => program.Scripts.HasCode || !arguments.Extensions.IsEmpty;

    private int StackSize =>
        (int)Math.Min(LargeStack.DefaultSize + ((long)program.Options.MaxTemplateDepth * StackPerTemplate), LargestStack);

    public ITransformer With(Func<XsltArguments, XsltArguments> change) => new XsltTransformer(program, change(arguments));

    public string Transform(DomNode source) =>
        Run(source, () => new StringWriter(CultureInfo.InvariantCulture), XmlWriter.Create).ToString();

    public void Transform(DomNode source, TextWriter output) =>
        output.Write(Run(source, () => new EncodedStringWriter(output.Encoding), XmlWriter.Create).GetStringBuilder());

    public void Transform(DomNode source, Stream output) =>
        Run(source, () => new MemoryStream(), XmlWriter.Create).WriteTo(output);

    // A script that removes an attribute can leave a cursor on an index that is gone.
    private static bool IsFailure(Exception exception) => exception is XsltException or XPathException or XmlException
        or InvalidOperationException or ArgumentException or IndexOutOfRangeException or InsufficientExecutionStackException;

    /// <summary>
    /// The result is held back, so that a transform that fails can start again: on a larger stack, or traced to find the place.
    /// One with side effects has both from the start.
    /// </summary>
    private T Run<T>(DomNode source, Func<T> createBuffer, Func<T, XmlWriterSettings, XmlWriter> createWriter)
    {
        InstructionTrace? trace = HasSideEffects ? new() : null;
        bool needsLargeStack = HasSideEffects;
        while (true)
        {
            try
            {
                return needsLargeStack ? LargeStack.Run(Attempt, StackSize) : Attempt();
            }
            catch (Exception exception) when (IsFailure(exception))
            {
                bool isOutOfStack = exception is InsufficientExecutionStackException;
                if (KnownError(exception) is { } known)
                    throw known;
                if (trace is not null || (isOutOfStack && needsLargeStack))
                    throw ErrorAt(trace, exception);
                trace = isOutOfStack ? null : new();
                needsLargeStack = true;
            }
        }

        T Attempt()
        {
            T buffer = createBuffer();
            bool mayBeHtml = program.MentionsHtml
                || "html".Equals(source.Document.DocumentElement?.NodeName, StringComparison.OrdinalIgnoreCase);
            using (XmlWriter writer = program.Output.CreateWriter(settings => createWriter(buffer, settings), mayBeHtml))
                Execute(source, writer, trace);
            return buffer;
        }
    }

    private void Execute(DomNode source, XmlWriter writer, InstructionTrace? trace)
    {
        XsltArgumentList list = CallGuard.Arguments(source, program.Options.MaxTemplateDepth);
        if (!ReferenceEquals(arguments, XsltArguments.None))
            AddArguments(list);
        trace?.AddTo(list);
        using ScriptCalls? scripts = program.Scripts.HasCode ? new(program.Scripts, source, program.Spaces) : null;
        scripts?.Start(list, program.Options);
        XslCompiledTransform transform = trace is null ? program.Plain : program.Traced;
        transform.Transform(
            new DomNavigator(source, checksStack: true, program.Spaces), list, writer, program.DocumentsFor(source));
    }

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Stylesheet.WithExtension warns its caller.")]
    private void AddArguments(XsltArgumentList list)
    {
        foreach ((string namespaceUri, object extension) in arguments.Extensions)
            list.AddExtensionObject(namespaceUri, extension);
        foreach ((XmlQualifiedName name, object value) in arguments.Parameters)
        {
            object passed = value is DomNode[] nodes ? DomNavigator.Over(nodes, program.Spaces) : value;

            // The guard's own parameters are there already, and stay.
            if (list.GetParam(name.Name, name.Namespace) is null)
                list.AddParam(name.Name, name.Namespace, passed);
        }
    }

    /// <summary>The error for a failure that carries its own place.</summary>
    private StylesheetException? KnownError(Exception exception)
    {
        if ((exception as StylesheetException ?? exception.InnerException as StylesheetException) is { } own)
            return own;
        if (exception.Message.StartsWith(CallGuard.Marker, StringComparison.Ordinal)
            && uint.TryParse(exception.Message.AsSpan(CallGuard.Marker.Length), out uint call)
            && call < program.Places.Calls.Count)
        {
            return program.Places.Calls[(int)call].Error(
                $"Templates nest more than {program.Options.MaxTemplateDepth} deep, the limit set by MaxTemplateDepth. "
                    + "Does one apply itself without end?");
        }

        return null;
    }

    private StylesheetException ErrorAt(InstructionTrace? trace, Exception exception)
    {
        StylesheetPlace place = trace is { Latest: >= 0 } ? program.Places.Instructions[trace.Latest] : program.Place;
        if (exception.InnerException is UnreadFileException)
            place = program.Places.Documents.PlaceOf(exception.Message, place);
        string reason = exception is InsufficientExecutionStackException
            ? "Templates nest too deeply for the stack. Raise MaxTemplateDepth if the recursion does end."
            : XsltProgram.Explain(exception) + program.Scripts.OtherLanguageIn(exception.Message);
        return place.Error(reason, exception);
    }

    /// <summary>Makes the XML declaration name the encoding of the writer that the text is bound for.</summary>
    private sealed class EncodedStringWriter(Encoding encoding) : StringWriter(CultureInfo.InvariantCulture)
    {
        public override Encoding Encoding => encoding;
    }
}
