using System.Runtime.CompilerServices;
using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>
/// Turns a WD-xsl stylesheet into chains of instructions. This part reads templates and their bodies; the other reads each
/// element.
/// </summary>
internal sealed partial class Compiler(StylesheetOptions options)
{
    private readonly ScriptSet _scripts = new(options);
    private readonly PatternReader _patterns = new(options.MaxPatternDepth);
    private Instruction _last = new Label();

    /// <summary>What a body can write, which decides whether its element may be self-closed.</summary>
    [Flags]
    private enum Shape
    {
        Nothing = 0,
        Attributes = 1,
        Content = 2,
    }

    public static WdXslTransformer Compile(DomElement root, StylesheetOptions options) => new Compiler(options).CompileRoot(root);

    private WdXslTransformer CompileRoot(DomElement root)
    {
        Mistakes.CheckIsStylesheet(root);
        List<Template> templates = [];
        Template? rootTemplate = null;
        switch (root.XslName)
        {
            case "stylesheet" or "define-template-set":
                AddTemplates(root, templates);
                break;
            case "template":
                templates.Add(rootTemplate = CompileTemplate(root));
                break;
            default:
                rootTemplate = new(null, Chain(root, () => CompileElement(root)));
                break;
        }

        IScriptProgram[] programs = _scripts.Compile();
        return new()
        {
            Options = options,
            Place = StylesheetPlace.Of(root),
            Templates = new(templates),
            RootTemplate = rootTemplate,
            ScriptPrograms = programs,
            ScriptBlocks = [.. _scripts.Blocks],
            IsStateless = programs.Length == 0 && !_patterns.ReadsOuterContexts,
            StackSize = Math.Max(Pattern.StackFor(_patterns.Depth), programs.Length > 0 ? LargeStack.DefaultSize : 0),
        };
    }

    /// <summary>Reads an element that holds only templates and scripts.</summary>
    private void AddTemplates(DomElement parent, List<Template> templates)
    {
        foreach (DomElement child in parent.Declarations)
        {
            if (child.XslName == "script")
                AddScript(child);
            else if (child.XslName == "template")
                templates.Add(CompileTemplate(child));
            else if (child.XslName == "define-template-set" && parent.XslName != child.XslName)
                AddTemplates(child, templates);
            else if (child.XslName is not null || parent.XslName != "stylesheet")
                throw Mistakes.Misplaced(child);
        }
    }

    private Template CompileTemplate(DomElement template)
    {
        Mistakes.CheckAttributes(template);
        return new(_patterns.Selector(template, "match"), Chain(template, () => CompileBody(template)));
    }

    private Instruction Chain(DomElement origin, Func<Shape> compile)
    {
        Instruction outer = _last;
        Instruction head = _last = new Label();
        compile();
        Emit(new Return(), origin);
        _last = outer;
        return head.Next!;
    }

    private Shape CompileBody(DomElement parent)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            return LargeStack.Run(() => CompileBody(parent));

        List<BodyPiece> pieces = BodyPiece.Of(parent);
        var scope = new EnterScope();
        bool hasScope = pieces.Exists(piece => piece.Element?.XslName is "template" or "define-template-set");
        if (hasScope)
            Emit(scope, parent);

        List<Template> templates = [];
        Shape shape = Shape.Nothing;
        for (int i = 0; i < pieces.Count; i++)
        {
            BodyPiece piece = pieces[i];
            if (piece.Element is { XslName: "template" } template)
                templates.Add(CompileTemplate(template));
            else if (piece.Element is { XslName: "define-template-set" } set)
                AddTemplates(set, templates);
            else if (piece.Element is { } element)
                shape |= CompileElement(element);
            else if (!piece.IsBlank)
                shape |= Write(new WriteText(piece.Text), parent);
            else if (!IsAttribute(i - 1) && !IsAttribute(i + 1))
                Emit(new LineBreak(), parent);
        }

        if (hasScope)
        {
            scope.Templates = new(templates);
            Emit(new LeaveScope(), parent);
        }

        return shape;

        bool IsAttribute(int index) => index >= 0 && index < pieces.Count && pieces[index].Element?.XslName == "attribute";
    }

    private void AddScript(DomElement element)
    {
        if (ReadScript(element) is { } script)
            _scripts.Blocks.Add(script);
    }

    private Script? ReadScript(DomElement element) =>
        _scripts.Add(element.ScriptLanguage, element.ScriptCode, StylesheetPlace.Of(element), element.ContentPlace);

    private Shape Write(Instruction instruction, DomElement origin)
    {
        Emit(instruction, origin);
        return Shape.Content;
    }

    private void Emit(Instruction instruction, DomElement origin)
    {
        if (_last is WriteTags tags && tags.TryJoin(instruction))
            return;

        instruction.Place = StylesheetPlace.Of(origin);
        _last.Next = instruction;
        _last = instruction;
    }
}
