using System.Text;
using SchemaGen.Dom;

namespace SchemaGen.Scripting;

/// <summary>Adds up the objects that an engine can reach, without following references out into the host.</summary>
internal sealed class ReachableSize(ScriptHost? host, DomNode? source)
{
    private const int HeaderSize = 24;
    private const int NodeSize = 96;
    private const int AttributeSize = 24;

    // Counting a short string each time it is met costs less than remembering it.
    private const int LongestUnshared = 4;

    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);
    private readonly Stack<object> _pending = [];
    private long _bytes;

    public static long OfTree(DomNode top)
    {
        var size = new ReachableSize(null, null);
        size.AddTree(top);
        return size._bytes;
    }

    /// <summary>The bytes that the scripts keep. Counting stops once it has passed <paramref name="enough"/>.</summary>
    public static long OfScripts(ScriptHost host, IEnumerable<object> unfinished, DomNode? source, long enough)
    {
        var size = new ReachableSize(host, source);
        size.Reach(host.Engine);
        foreach (object value in unfinished)
            size.Reach(value);
        size.Drain(enough);

        // A node keeps the properties that a script has put on it.
        foreach (NodeObject node in host.NodeObjects)
        {
            if (node.HasExpandos && size.IsAlive(node.Node.Top))
                size.Reach(node);
        }

        size.Drain(enough);
        return size._bytes;
    }

    private bool IsAlive(DomNode top) => IsHosts(top) || _seen.Contains(top);

    private bool IsHosts(DomNode top) => top == source || (top is DomDocument document && host?.HasMade(document) != true);

    private void Reach(object? value)
    {
        if (value is string text)
        {
            if (text.Length <= LongestUnshared || _seen.Add(text))
                _bytes += HeaderSize + ((long)text.Length * sizeof(char));
        }
        else if (value is not null && _seen.Add(value))
        {
            _pending.Push(value);
        }
    }

    private void Drain(long enough)
    {
        while (_bytes <= enough && _pending.TryPop(out object? value))
        {
            switch (value)
            {
                case DomNode node:
                    AddNode(node);
                    break;
                case StringBuilder builder:
                    _bytes += (long)builder.Capacity * sizeof(char);
                    break;
                case Delegate function:
                    _bytes += NodeSize;
                    Reach(function.Target);
                    break;
                case Array array:
                    AddArray(array);
                    break;
                default:
                    TypeLayout layout = TypeLayout.Of(value.GetType());
                    _bytes += layout.Size;
                    AddFields(value, layout);
                    break;
            }
        }
    }

    private void AddFields(object owner, TypeLayout layout)
    {
        foreach (var field in layout.References)
            Reach(field.GetValue(owner));
        foreach (var field in layout.Structures)
        {
            if (field.GetValue(owner) is { } structure)
                AddFields(structure, TypeLayout.Of(structure.GetType()));
        }
    }

    private void AddArray(Array array)
    {
        if (array is object?[] references)
        {
            _bytes += HeaderSize + (references.LongLength * IntPtr.Size);
            foreach (object? item in references)
                Reach(item);
            return;
        }

        TypeLayout layout = TypeLayout.Of(array.GetType().GetElementType()!);
        _bytes += HeaderSize + (array.LongLength * layout.Size);
        if (!layout.HasReferences)
            return;
        foreach (object? item in array)
        {
            if (item is not null)
                AddFields(item, TypeLayout.Of(item.GetType()));
        }
    }

    /// <summary>A node keeps its whole tree alive.</summary>
    private void AddNode(DomNode node)
    {
        if ((node is DomAttr attribute ? attribute.OwnerElement : node.ParentNode) is { } parent)
            Reach(parent);
        else if (!IsHosts(node))
            AddTree(node);
    }

    private void AddTree(DomNode top)
    {
        for (DomNode? node = top; node is not null; node = node.NextInSubtree(top))
        {
            _bytes += NodeSize;
            Reach(node.NodeValue);
            if (node is not DomElement element)
                continue;

            _bytes += element.AttributeCount * AttributeSize;
            for (int i = 0; i < element.AttributeCount; i++)
                Reach(element.AttributeValueAt(i));
        }
    }
}
