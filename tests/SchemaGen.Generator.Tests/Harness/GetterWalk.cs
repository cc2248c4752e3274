using System.Collections;
using System.Globalization;
using System.Xml;
using System.Xml.Linq;
using SchemaGen.Dom;

namespace SchemaGen.Generator.Tests;

/// <summary>Calls every generated getter under an element and compares it with the same file as LINQ to XML reads it.</summary>
internal sealed class GetterWalk(Wrappers wrappers)
{
    public int Getters { get; private set; }

    /// <summary>Required values that the file leaves empty, which XDR allows and a getter refuses to invent.</summary>
    public int EmptyRequired { get; private set; }

    public void Check(XdrElement wrapper, XElement expected)
    {
        Assert.Equal(expected.Name.LocalName, wrapper.Node.BaseName);
        Assert.Equal(
            expected.Elements().Select(child => child.Name.LocalName), wrapper.Children.Select(child => child.Node.BaseName));
        foreach (Member member in wrappers.MembersOf(wrapper.GetType()).Where(member => member.Kind != MemberKind.Inverse))
        {
            Getters++;
            List<XObject> nodes = NodesOf(member, expected);
            try
            {
                CheckMember(member, wrapper, nodes);
            }
            catch (InvalidDocumentException e) when (nodes.Exists(node => string.IsNullOrWhiteSpace(TextOf(node))))
            {
                Assert.Contains("is empty", e.Message);
                EmptyRequired++;
            }
        }
    }

    private static List<XObject> NodesOf(Member member, XElement element)
    {
        string local = member.XmlName?.Split(':')[^1];
        return member.Kind switch
        {
            MemberKind.Attribute => [.. element.Attributes()
                .Where(attribute => attribute.Name.LocalName == local && !attribute.IsNamespaceDeclaration)],
            MemberKind.Child => [.. element.Elements().Where(child => child.Name.LocalName == local)],
            _ => [element],
        };
    }

    private static string TextOf(XObject node) =>
        (node as XAttribute)?.Value ?? string.Concat(((XElement)node).Nodes().OfType<XText>().Select(text => text.Value));

    private static string[] Tokens(string text) => text.Split((char[])null, StringSplitOptions.RemoveEmptyEntries);

    private void CheckMember(Member member, XdrElement wrapper, List<XObject> nodes)
    {
        object value = member.Get(wrapper);
        if (member.Kind == MemberKind.Child && value?.GetType().BaseType?.BaseType is { Name: "XdrList`1" })
        {
            List<object> items = [.. ((IEnumerable)value).Cast<object>()];
            Assert.Equal(nodes.Count, items.Count);
            foreach ((object item, XObject node) in items.Zip(nodes))
                CheckValue(item, node);
        }
        else if (nodes.Count > 0)
        {
            CheckValue(value, nodes[0]);
        }
        else if (member.Kind == MemberKind.Attribute
            && wrapper.Node.GetAttributeNode(member.XmlName) is { Specified: false } supplied)
        {
            CheckValue(value, new XAttribute("default", supplied.Value));
        }
        else
        {
            Assert.True(value is null or IReadOnlyCollection<XdrElement> { Count: 0 }, $"{member.Property} invents a value.");
        }
    }

    private void CheckValue(object value, XObject node)
    {
        if (value is XdrElement child && node is XElement element && child.Node.BaseName == element.Name.LocalName)
        {
            Check(child, element);
            return;
        }

        string text = TextOf(node);
        string trimmed = text.Trim();
        CultureInfo invariant = CultureInfo.InvariantCulture;
        bool agrees = value switch
        {
            null => trimmed.Length == 0,
            string actual => actual == text || actual == trimmed
                || (node is XElement { HasElements: true } && string.Concat(Tokens(actual)) == string.Concat(Tokens(text)))
                || (trimmed.Length == 0 && actual.Length == 0),
            bool truth => truth == XmlConvert.ToBoolean(trimmed.ToLowerInvariant()),
            Enum member => Spelling(member) == trimmed,
            XdrElement target => target.Node.OwnerDocument.NodeFromId(trimmed) == target.Node,
            IEnumerable<XdrElement> targets => Tokens(text).Zip(targets)
                .Count(pair => pair.Second.Node.OwnerDocument.NodeFromId(pair.First) == pair.Second.Node) == Tokens(text).Length,
            IEnumerable<string> tokens => tokens.SequenceEqual(Tokens(text)),
            byte[] bytes => Convert.ToHexString(bytes).Equals(trimmed, StringComparison.OrdinalIgnoreCase)
                || Convert.ToBase64String(bytes) == string.Concat(Tokens(text)),
            DateOnly date => date == DateOnly.Parse(trimmed, invariant),
            TimeOnly time => time == TimeOnly.Parse(trimmed, invariant),
            DateTimeOffset moment => moment.EqualsExact(DateTimeOffset.Parse(trimmed, invariant, DateTimeStyles.AssumeUniversal)),
            Guid guid => guid == Guid.Parse(trimmed),
            _ => value.Equals(Convert.ChangeType(trimmed, value.GetType(), invariant)),
        };
        Assert.True(agrees, $"A getter gave '{value}' for {node}");
    }

    private static string Spelling(Enum member) => (string)member.GetType().Assembly.GetTypes()
        .Select(type => type.GetMethod("ToXml", [member.GetType()])).Single(method => method is not null).Invoke(null, [member]);
}
