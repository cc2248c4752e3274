using System.Reflection;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using SchemaGen.Dom;

namespace SchemaGen.Generator.Tests;

/// <summary>Uses generated classes whose names a test does not know, finding each by the XML name in its doc comment.</summary>
internal sealed class Wrappers(Build build)
{
    private const BindingFlags Statics =
        BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy | BindingFlags.DoNotWrapExceptions;

    private readonly Dictionary<Type, Member[]> _members = [];

    public Type ClassOf(string element, string inNamespace = null) => build.Assembly.GetTypes().SingleOrDefault(type =>
        type.IsSubclassOf(typeof(XdrElement)) && type.Name != "Rowset" && (inNamespace is null || type.Namespace == inNamespace)
        && FactsOf(SymbolOf(type)).Element("c").Value == element);

    public static XdrElement Load(Type type, string path) =>
        (XdrElement)type.InvokeMember("Load", Statics | BindingFlags.InvokeMethod, null, null, [path, new DomOptions()], null);

    public static XdrElement Parse(Type type, string text) =>
        (XdrElement)type.InvokeMember("Parse", Statics | BindingFlags.InvokeMethod, null, null, [text, new DomOptions()], null);

    public Member[] MembersOf(Type type)
    {
        if (_members.TryGetValue(type, out Member[] known))
            return known;

        INamedTypeSymbol symbol = SymbolOf(type);
        return _members[type] = [.. type.GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly)
            .Select(property => Describe(property, FactsOf(symbol.GetMembers(property.Name).Single())))];
    }

    private static Member Describe(PropertyInfo property, XElement facts)
    {
        string opening = ((XText)facts.FirstNode).Value;
        MemberKind kind = opening == "The attribute " ? MemberKind.Attribute
            : opening.StartsWith("The element's own text", StringComparison.Ordinal) ? MemberKind.Text
            : facts.Value.Contains("refers to this one", StringComparison.Ordinal) ? MemberKind.Inverse
            : MemberKind.Child;
        return new(property, kind, kind == MemberKind.Text ? null : facts.Element("c").Value);
    }

    private static XElement FactsOf(ISymbol symbol)
    {
        var comment = XElement.Parse(symbol.GetDocumentationCommentXml());
        return comment.Element("remarks") ?? comment.Element("summary");
    }

    private INamedTypeSymbol SymbolOf(Type type) => build.Compilation.Assembly.GetTypeByMetadataName(type.FullName);
}

internal enum MemberKind
{
    Attribute,
    Child,
    Text,
    Inverse,
}

internal sealed record Member(PropertyInfo Property, MemberKind Kind, string XmlName)
{
    public object Get(XdrElement owner) => Property.GetMethod.Invoke(owner, BindingFlags.DoNotWrapExceptions, null, [], null);

    public void Set(XdrElement owner, object value) =>
        Property.SetMethod.Invoke(owner, BindingFlags.DoNotWrapExceptions, null, [value], null);
}
