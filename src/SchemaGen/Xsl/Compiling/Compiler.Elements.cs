using SchemaGen.Dom;
using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

internal sealed partial class Compiler
{
    private static readonly NodePath Children = new([new ChildStep(NodeTest.AnyChild, Filters.None)]);
    private static readonly NodePath Self = new([new SelfStep(Filters.None)]);

    private Shape CompileElement(DomElement element)
    {
        Mistakes.CheckAttributes(element);
        switch (element.XslName)
        {
            case null:
                return CompileResultElement(element, element.LiteralName, element.LiteralAttributes);
            case "element":
                return CompileResultElement(element, element.ResultName, []);
            case "attribute":
                bool isNamed = element.Attribute("name") is not null;
                Emit(isNamed ? new StartAttribute(element.ResultName) : new StartAttributeOfCurrentName(), element);
                CompileBody(element);
                Emit(new EndAttribute(), element);
                return Shape.Attributes;
            case "copy":
                var end = new EndCopy();
                Emit(new StartCopy(end), element);
                end.BodyHasNoContent = !CompileBody(element).HasFlag(Shape.Content);
                return Write(end, element);
            case "value-of":
                Mistakes.CheckIsEmpty(element);
                return Write(new WriteValue(_patterns.Expression(element, "select") ?? Self), element);
            case "node-name":
                Mistakes.CheckIsEmpty(element);
                return Write(new WriteValue(new MethodCall(null, Method.NodeName)), element);
            case "entity-ref":
                Mistakes.CheckIsEmpty(element);
                return Write(new WriteMarkup($"&{element.EntityName};"), element);
            case "comment":
                return CompileSection(element, Section.Comment);
            case "cdata":
                return CompileSection(element, Section.CData);
            case "doctype":
                return CompileSection(element, Section.DocumentType);
            case "pi":
                return CompileSection(element, Section.Instruction, element.InstructionStart);
            case "for-each":
                return CompileForEach(element);
            case "apply-templates":
                return CompileApplyTemplates(element);
            case "if":
                var after = new Label();
                Shape shape = CompileBranch(element, after);
                Emit(after, element);
                return shape;
            case "choose":
                return CompileChoose(element);
            case "eval":
                bool escapes = element.Attribute("no-entities")?.ToUpperInvariant() is null or "F" or "FALSE" or "NO" or "0";
                return ReadScript(element) is { } script ? Write(new WriteScriptResult(script, escapes), element) : Shape.Content;
            case "script":
                AddScript(element);
                return Shape.Nothing;
            default:
                throw Mistakes.Misplaced(element);
        }
    }

    private Shape CompileResultElement(DomElement element, OutputName name, (OutputName, string)[] attributes)
    {
        bool isEmptyTag = element is { Shape.ClosesItself: true, Trailing: null } && !element.HasChildNodes();
        if (!isEmptyTag && FixedTags.StartTagOf(element, name, attributes) is { } startTag)
        {
            Emit(new WriteTags(startTag), element);
            CompileBody(element);
            return Write(new WriteTags($"</{name.Qualified}>"), element);
        }

        Emit(new StartElement(name, attributes), element);
        Shape shape = CompileBody(element);
        return Write(new EndElement(shape == Shape.Attributes || (shape == Shape.Nothing && isEmptyTag)), element);
    }

    private Shape CompileSection(DomElement element, Section section, string? target = null)
    {
        Emit(new StartSection(section, target), element);
        CompileBody(element);
        return Write(new EndSection(), element);
    }

    private Shape CompileForEach(DomElement element)
    {
        var end = new NextRound();
        end.Start = new(_patterns.Selector(element, "select") ?? Children, _patterns.SortKeys(element), end);
        Emit(end.Start, element);
        Shape shape = CompileBody(element);
        Emit(end, element);
        return shape;
    }

    private Shape CompileApplyTemplates(DomElement element)
    {
        Selector select = _patterns.Selector(element, "select") ?? Children;
        List<Template> templates = [];
        AddTemplates(element, templates);

        var call = new CallTemplates();
        if (templates.Count > 0)
            Emit(new EnterScope { Templates = new(templates) }, element);
        Emit(new StartLoop(select, _patterns.SortKeys(element), call), element);
        Emit(call, element);
        if (templates.Count > 0)
            Emit(new LeaveScope(), element);
        return select.SelectsOnlyAttributes ? Shape.Attributes : Shape.Content;
    }

    private Shape CompileBranch(DomElement element, Label otherwise)
    {
        Expression? test = _patterns.Expression(element, "test");
        Selector? match = _patterns.Selector(element, "match");
        Script? script = _scripts.Add(element.ScriptLanguage, element.Attribute("expr") ?? "", StylesheetPlace.Of(element));
        if (test is null && match is null && script is null)
            throw StylesheetPlace.Of(element).Error($"<{element.NodeName}> needs a condition: test, match or expr.");

        Emit(new Branch(test, match, script, otherwise), element);
        return CompileBody(element);
    }

    private Shape CompileChoose(DomElement choose)
    {
        var end = new Label();
        Shape shape = Shape.Nothing;
        DomElement? otherwise = null;
        foreach (DomElement child in choose.Declarations)
        {
            if (child.XslName == "when")
            {
                var next = new Label();
                shape |= CompileBranch(child, next);
                Emit(new Jump(end), child);
                Emit(next, child);
            }
            else
            {
                otherwise = child.XslName == "otherwise" && otherwise is null ? child : throw Mistakes.Misplaced(child);
            }
        }

        if (otherwise is not null)
            shape |= CompileBody(otherwise);
        Emit(end, choose);
        return shape;
    }
}
