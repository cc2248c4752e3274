using SchemaGen.Patterns;

namespace SchemaGen.Xsl;

/// <summary>Blank space between the tags of a template.</summary>
internal sealed class LineBreak : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.Break();
        return Next;
    }
}

internal sealed class WriteText(string text) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.AuthoredText(text);
        return Next;
    }
}

internal sealed class WriteMarkup(string markup) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.Markup(markup);
        return Next;
    }
}

internal sealed class WriteValue(Expression select) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.Text(select.Evaluate(run.Evaluation.Current, run.Evaluation, typed: false).Text);
        return Next;
    }
}

internal sealed class WriteScriptResult(Script script, bool escapes) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        string text = run.SessionFor(script).Evaluate(script.Index, run.Node);
        if (escapes)
            run.Output.Text(text);
        else
            run.Output.Markup(text);
        return Next;
    }
}

/// <summary>A run of tags that nothing can add an attribute to, spelt out when the stylesheet is compiled.</summary>
internal sealed class WriteTags(string tags) : Instruction
{
    // Bounds what joining copies, in a template of very many tags.
    private const int LongestJoined = 1024;

    private string _tags = tags;
    private bool _endsWithBreak;

    /// <summary>Takes over the work of the instruction that would follow, if it can.</summary>
    public bool TryJoin(Instruction next)
    {
        if (next is WriteTags more && _tags.Length < LongestJoined)
        {
            _tags = _tags + (_endsWithBreak ? Escaping.LineBreak : "") + more._tags;
            _endsWithBreak = false;
        }
        else if (next is LineBreak)
        {
            _endsWithBreak = true;
        }
        else
        {
            return false;
        }

        return true;
    }

    public override Instruction? Run(Transformation run)
    {
        run.Output.Tags(_tags);
        if (_endsWithBreak)
            run.Output.Break();
        return Next;
    }
}

internal sealed class StartElement(OutputName name, (OutputName Name, string Value)[] attributes) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.StartElement(name);
        foreach (ref readonly (OutputName Name, string Value) attribute in attributes.AsSpan())
            run.Output.LiteralAttribute(attribute.Name, attribute.Value);
        return Next;
    }
}

internal sealed class EndElement(bool mayBeEmptyTag) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.EndElement(mayBeEmptyTag);
        return Next;
    }
}

internal sealed class StartAttribute(OutputName name) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.StartAttribute(name);
        return Next;
    }
}

internal sealed class EndAttribute : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.EndAttribute();
        return Next;
    }
}

internal sealed class StartSection(Section section, string? target) : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.StartSection(section, target);
        return Next;
    }
}

internal sealed class EndSection : Instruction
{
    public override Instruction? Run(Transformation run)
    {
        run.Output.EndSection();
        return Next;
    }
}
