using SchemaGen.Dom;
using SchemaGen.Saving;
using SchemaGen.Validation;

namespace SchemaGen.Typed;

/// <summary>Saves the tree that holds a wrapper, if it is valid.</summary>
internal static class TypedSaver
{
    public static void Save(XdrElement wrapper, string path)
    {
        DomNode top = ValidTop(wrapper.Node);
        AtomicFile.Write(path, stream => DocumentSaver.Save(top, stream));
    }

    public static void Save(XdrElement wrapper, Stream stream) => DocumentSaver.Save(ValidTop(wrapper.Node), stream);

    private static DomNode ValidTop(DomElement root)
    {
        while (root.Parent is DomElement parent)
            root = parent;
        var document = root.Parent as DomDocument;
        if ((document is null || !EditCheck.IsStillValid(document)) && XdrTreeValidator.ErrorsOf(root) is { Count: > 0 } errors)
            throw new InvalidDocumentException(errors);
        return document ?? (DomNode)root;
    }
}
