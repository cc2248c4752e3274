using System.ComponentModel;

namespace SchemaGen.CodeGen;

/// <summary>
/// For generated code: builds a list class from a collection expression. The compiler gathers all the items first, so a
/// spread of a live list is whole before any of its elements moves.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListBuilder
{
    /// <summary>Adds items to a new list, and returns it.</summary>
    public static TList Fill<TList, TItem>(TList list, ReadOnlySpan<TItem> items)
        where TList : XdrListElement<TList, TItem>, IGeneratedElement<TList>
    {
        list.AddRange(items.ToArray());
        return list;
    }
}
