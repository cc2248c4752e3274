using SchemaGen.Dom;

namespace SchemaGen.Typed;

/// <summary>Follows all the references of a list when a loop begins, as the loop may remove or rename a later target.</summary>
internal static class FollowedAtOnce
{
    /// <summary>The targets. A reference that dangles throws when its turn comes.</summary>
    public static IEnumerator<T> From<T>(IEnumerator<T> references)
    {
        List<T> targets = [];
        try
        {
            while (references.MoveNext())
                targets.Add(references.Current);
            return targets.GetEnumerator();
        }
        catch (InvalidDocumentException dangling)
        {
            return ThenThrow(targets, dangling);
        }
    }

    private static IEnumerator<T> ThenThrow<T>(List<T> items, Exception exception)
    {
        foreach (T item in items)
            yield return item;
        throw exception;
    }
}
