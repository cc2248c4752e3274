using SchemaGen.Dom;
using SchemaGen.Syntax;

namespace SchemaGen.Patterns;

/// <summary>
/// <c>id(x)</c>: the elements that the tokens of x name, in the order of the tokens. Children and attributes that follow keep
/// that order.
/// </summary>
internal sealed class IdStep(Expression argument, Filters filters) : Step(filters)
{
    private const int LongestScanned = 32;

    public override Spread Spread => Spread.Nested;

    public override bool CanMatch(bool isFirst) => isFirst && argument is Literal;

    public override void Select(DomNode context, Evaluation evaluation, List<DomNode> into, int limit)
    {
        List<DomNode> elements = evaluation.RentList();
        HashSet<DomNode>? seen = null;
        if (argument is Selector selector and not NodePath { IsOneAttribute: true })
        {
            List<DomNode> sources = selector.Rent(context, evaluation);
            foreach (DomNode source in sources)
                AddNamed(source.Text, context.Document, elements, ref seen);
            evaluation.Return(sources);
        }
        else
        {
            AddNamed(argument.Evaluate(new Focus(context), evaluation, typed: false).Text, context.Document, elements, ref seen);
        }

        Filters.Apply(elements, evaluation);
        EmitAll(elements, evaluation, into, limit);
    }

    private static void AddNamed(
        ReadOnlySpan<char> tokens, DomDocument document, List<DomNode> elements, ref HashSet<DomNode>? seen)
    {
        foreach (ReadOnlySpan<char> token in new BlankSeparated(tokens))
        {
            if (document.Identities.Find(token) is not { } element)
                continue;
            if (elements.Count == LongestScanned)
                seen ??= [.. elements];
            if (seen?.Add(element) ?? !Holds(elements, element))
                elements.Add(element);
        }
    }

    private static bool Holds(List<DomNode> elements, DomNode element)
    {
        foreach (DomNode other in elements)
        {
            if (ReferenceEquals(other, element))
                return true;
        }

        return false;
    }
}
