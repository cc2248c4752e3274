using SchemaGen.Dom;
using SchemaGen.Syntax;
using SchemaGen.Xdr;

namespace SchemaGen.Loading;

/// <summary>Builds the entity nodes of one DOCTYPE. It reads no file, and all of them share one limit on expansion.</summary>
internal sealed class EntityNodes(DomDocumentType doctype)
{
    private long _expanded;

    /// <summary>
    /// The entity, without children if its content is unread, malformed or too large, as only an unused one can be.
    /// </summary>
    public DomNode Build(string name)
    {
        DomDocument document = doctype.Document;
        var entity = new DomEntity(document, doctype.Dtd.Entities[name], doctype);
        var syntax = new SyntaxOptions
        {
            IsStrict = document.IsW3C,
            MaxDepth = document.Options.MaxElementDepth,
            MaxEntityCharacters = document.Options.MaxEntityCharacters - Interlocked.Read(ref _expanded),
        };

        using var builder = new ContentBuilder(entity, doctype.Dtd, new(syntax, new(new NoSchemas())) { Validates = false });
        builder.Read();
        Interlocked.Add(ref _expanded, builder.Expanded);
        DomNode? read = builder.HasProblems ? null : entity.FirstChild;
        entity.StoreFirstChild(read is DomEntityReference ? read.FirstChild : read);
        for (DomNode? child = entity.FirstChild; child is not null; child = child.Next)
            child.Parent = entity;
        for (DomNode? node = entity; node is not null; node = node.NextBuiltInSubtree(entity))
            node.Position = default;
        return entity;
    }

    // Reads one reference to the entity.
    private sealed class ContentBuilder : TreeBuilder
    {
        public ContentBuilder(DomEntity entity, Dtd dtd, ReaderSettings settings)
            : base(entity.Document, new StringSource($"&{entity.NodeName};"), settings)
        {
            Parent = entity;
            Tokens.ReadsContent = true;
            Tokens.Dtd = dtd;
            Tokens.Namespaces.Unbound = "";
        }

        public long Expanded => Tokens.References.Guard.Expanded;
    }
}
