using SchemaGen.Dom;

namespace SchemaGen.Patterns;

internal sealed partial class NodePath
{
    private readonly bool _matchesBackwards;

    public override bool Matches(DomNode node, Evaluation evaluation) =>
        _matchesBackwards ? MatchesBackwards(node, evaluation) : IsSelectedFromAnywhere(node, evaluation);

    /// <summary>
    /// Climbs from the node through the steps, last first. As with a wildcard, only the latest <c>//</c> ever needs another try.
    /// </summary>
    private bool MatchesBackwards(DomNode start, Evaluation evaluation)
    {
        DomNode? node = start;
        DomNode? retryFrom = null;
        int retryAt = 0;
        for (int i = _steps.Length - 1; i >= 0;)
        {
            Step step = _steps[i];
            if (node is not null && step.Accepts(node, evaluation))
            {
                node = step.Origin(node);
                i--;
                if (step is DescendantStep && node is not DomAttr)
                {
                    retryFrom = node;
                    retryAt = i;
                }
            }
            else if (retryFrom is not null && Tree.Parent(retryFrom) is { } higher)
            {
                node = higher;
                retryFrom = higher;
                i = retryAt;
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// For the rare path that cannot be walked backwards, such as <c>a/..</c>: tries every context, once for the whole transform.
    /// </summary>
    private bool IsSelectedFromAnywhere(DomNode node, Evaluation evaluation)
    {
        DomNode root = Tree.Root(node);
        if (evaluation.Recall(this, root) is { } known)
            return known.Contains(node);

        HashSet<DomNode> selected = [];
        for (DomNode? context = root; context is not null; context = Tree.Next(context, root, withText: true))
        {
            AddSelected(context);
            foreach (DomNode attribute in context.Attributes ?? Enumerable.Empty<DomNode>())
                AddSelected(attribute);
        }

        if (!_readsContext)
            evaluation.Remember(this, root, selected);
        return selected.Contains(node);

        void AddSelected(DomNode context)
        {
            List<DomNode> found = Rent(context, evaluation);
            selected.UnionWith(found);
            evaluation.Return(found);
        }
    }
}
