using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>A compiled WD-xsl stylesheet.</summary>
internal sealed class WdXslTransformer : ITransformer
{
    public required StylesheetOptions Options { get; init; }

    public required StylesheetPlace Place { get; init; }

    public required TemplateSet Templates { get; init; }

    /// <summary>What a root other than <c>xsl:stylesheet</c> stands for. It runs whatever the start node is.</summary>
    public required Template? RootTemplate { get; init; }

    public required IScriptProgram[] ScriptPrograms { get; init; }

    public required Script[] ScriptBlocks { get; init; }

    /// <summary>Whether a template always does the same for the same node, position and scope.</summary>
    public required bool IsStateless { get; init; }

    /// <summary>The stack that scripts or deeply nested patterns need, or 0 where any thread's will do.</summary>
    public required int StackSize { get; init; }

    public string Transform(DomNode source) => Run(source, null);

    public void Transform(DomNode source, TextWriter output) => Run(source, output);

    public void Transform(DomNode source, Stream output)
    {
        using var writer = new DeclaredEncodingWriter(output);
        Run(source, writer);
    }

    private string Run(DomNode source, TextWriter? sink)
    {
        using var transformation = new Transformation(this, source, sink);
        return StackSize == 0 ? transformation.Run() : LargeStack.Run(transformation.Run, StackSize);
    }
}
