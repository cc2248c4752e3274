using System.Collections;
using System.Xml.Linq;
using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.W3cDom;

internal sealed partial class TestScript
{
    // In the order of their numbers, from 1.
    private static readonly string[] s_codes =
    [
        "INDEX_SIZE_ERR", "DOMSTRING_SIZE_ERR", "HIERARCHY_REQUEST_ERR", "WRONG_DOCUMENT_ERR", "INVALID_CHARACTER_ERR",
        "NO_DATA_ALLOWED_ERR",
        "NO_MODIFICATION_ALLOWED_ERR", "NOT_FOUND_ERR", "NOT_SUPPORTED_ERR", "INUSE_ATTRIBUTE_ERR",
        "INVALID_STATE_ERR", "SYNTAX_ERR",
        "INVALID_MODIFICATION_ERR", "NAMESPACE_ERR", "INVALID_ACCESS_ERR", "VALIDATION_ERR", "TYPE_MISMATCH_ERR",
    ];

    private static int CodeOf(string name) => Array.IndexOf(s_codes, name) + 1;

    private static string Show(object value) =>
        value is List<object> list ? $"[{string.Join(", ", list)}]" : value?.ToString() ?? "null";

    private void Check(XElement s)
    {
        bool holds = s.Name.LocalName switch
        {
            "fail" => false,
            "assertEquals" => AreEqual(s),
            "assertNotEquals" => !AreEqual(s),
            "assertTrue" => Truth(s),
            "assertFalse" => !Truth(s),
            "assertNull" => Operand(s, "actual") is null,
            "assertNotNull" => Operand(s, "actual") is not null,
            "assertSame" => ReferenceEquals(Operand(s, "actual"), Operand(s, "expected")),
            "assertSize" => ((IEnumerable)Operand(s, "collection")).Cast<object>().Count() == (int)Operand(s, "size"),
            "assertInstanceOf" => Operand(s, "obj")?.GetType().Name == "Dom" + Text(s, "type"),
            "assertURIEquals" => UriFits(s),
            "assertDOMException" => Throws(s.Elements().Single()),
            var other => throw new NotSupportedException($"Unknown assertion '{other}'."),
        };
        if (!holds)
        {
            Assert.Fail(
                $"{s.Name.LocalName} '{Text(s, "id")}': expected {Show(Operand(s, "expected") ?? Operand(s, "size"))}, "
                    + $"actual {Show(Operand(s, "actual"))}");
        }
    }

    private bool Truth(XElement s) => s.HasElements ? Holds(s.Elements().Single()) : (bool)Operand(s, "actual");

    private bool Throws(XElement code)
    {
        DomException thrown = Assert.Throws<DomException>(() => Run(code.Elements()));
        Assert.Equal(code.Name.LocalName, s_codes[(int)thrown.Code - 1]);
        return true;
    }

    private bool AreEqual(XElement s)
    {
        object actual = Operand(s, "actual");
        object expected = Operand(s, "expected");
        if (Operand(s, "bitmask") is int mask)
            return ((int)actual & mask) == ((int)expected & mask);

        object Folded(object value) => Text(s, "ignoreCase") == "true" && value is string text ? text.ToUpperInvariant() : value;
        if (actual is not List<object> actualItems || expected is not List<object> expectedItems)
            return Equals(Folded(actual), Folded(expected));
        return actual is Unordered || expected is Unordered
            ? actualItems.Select(Folded).Order().SequenceEqual(expectedItems.Select(Folded).Order())
            : actualItems.Select(Folded).SequenceEqual(expectedItems.Select(Folded));
    }

    private bool UriFits(XElement s) =>
        Operand(s, "actual") is string uri
        && (Operand(s, "file") is not string file || Path.GetFileName(uri) == file)
        && (Operand(s, "name") is not string name || Path.GetFileNameWithoutExtension(uri) == name)
        && (Operand(s, "isAbsolute") is not bool isAbsolute
            || uri.StartsWith("file:///", StringComparison.Ordinal) == isAbsolute);
}
