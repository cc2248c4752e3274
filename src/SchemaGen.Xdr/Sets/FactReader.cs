using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>Reads and validates a document, builds nothing, and hands its keys and references to a collector, if any.</summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage(
    "Performance", "CA1852", Justification = "Its subclass is in the tool, which the generator does not see.")]
internal class FactReader(TextSource source, ReaderSettings settings, FactCollector? collector) : DocumentReader(source, settings)
{
    protected override bool IgnoresText => collector is null;

    protected override IIdOwner OnStartElement(TagPlan plan)
    {
        if (collector is null)
            return plan;

        TagRules tag = RulesOf(plan, collector);
        collector.Start(plan.Name.Local, tag.Rules, tag.SchemaPath);
        for (int i = 0; tag.Rules is not null && i < plan.Names.Length; i++)
        {
            bool isGiven = i < plan.GivenCount;
            string value = isGiven ? Tokens.Values[i].Value : plan.Uses[i]!.Default!;
            TextPosition position = isGiven ? Tokens.AttributeValuePosition(i) : Tokens.Position;
            collector.Attribute(tag.Rules, tag.SchemaPath, plan.Names[i], value, position);
        }

        return plan;
    }

    protected override void OnLeaf(TagPlan plan, string text)
    {
        if (collector is not null && RulesOf(plan, collector) is { Rules: { } rules } tag)
            collector.Leaf(plan.Name.Local, rules, tag.SchemaPath, text, Tokens.Position.Shift(plan.Name.Qualified.Length + 1));
    }

    protected override bool TryTakeIndent(string indent) => collector is not { WantsText: true };

    protected override void OnToken(XmlToken token)
    {
        if (token == XmlToken.EndTag)
            collector?.End();
        else if (token is XmlToken.Text or XmlToken.CData or XmlToken.Blank)
            collector?.Text(Tokens.Text.Value, Tokens.Position);
    }

    // Looked up once for tags that are written alike.
    private static TagRules RulesOf(TagPlan plan, FactCollector collector)
    {
        plan.Shapes ??= new TagRules(collector.Set.RulesFor(plan.Name.Local), FactCollector.SchemaPathOf(plan.Name, plan.Type));
        return (TagRules)plan.Shapes;
    }

    private sealed record TagRules(ElementRules? Rules, string? SchemaPath);
}
