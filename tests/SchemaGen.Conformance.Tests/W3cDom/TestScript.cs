using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using SchemaGen.Dom;

namespace SchemaGen.Conformance.Tests.W3cDom;

/// <summary>Runs one test written in the W3C suite's XML language: its variables, flow and conditions.</summary>
internal sealed partial class TestScript
{
    private readonly Dictionary<string, object> _variables = [];
    private readonly XElement _test;
    private readonly FixtureLoader _loader;

    public TestScript(string path)
    {
        using var reader = XmlReader.Create(path, new() { DtdProcessing = DtdProcessing.Ignore });
        _test = XElement.Load(reader);
        _loader = new(
            Path.Combine(Path.GetDirectoryName(path), "files"),
            Children(_test, "implementationAttribute").Select(e => (Text(e, "name"), Text(e, "value") == "true")).Distinct()
                .ToDictionary());
    }

    /// <summary>The names of all the test's statements.</summary>
    public IEnumerable<string> Vocabulary => _test.Descendants().Select(e => e.Name.LocalName);

    public void Run() => Run(_test.Elements());

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(e => e.Name.LocalName == name);

    private static string Text(XElement statement, string attribute) => (string)statement.Attribute(attribute);

    // Returns false once the test has said 'return'.
    private bool Run(IEnumerable<XElement> statements) => statements.All(Execute);

    private bool Execute(XElement s)
    {
        switch (s.Name.LocalName)
        {
            case "metadata" or "implementationAttribute" or "comment":
                break;
            case "return":
                return false;
            case "if":
                return Run(Holds(s.Elements().First())
                    ? s.Elements().Skip(1).Except(Children(s, "else"))
                    : Children(s, "else").Elements());
            case "while":
                while (Holds(s.Elements().First()))
                {
                    if (!Run(s.Elements().Skip(1)))
                        return false;
                }

                break;
            case "for-each":
                return ((IEnumerable)Operand(s, "collection")).Cast<object>().ToList().All(member =>
                {
                    _variables[Text(s, "member")] = member;
                    return Run(s.Elements());
                });
            case "try":
                return Try(s);
            case "var":
                _variables[Text(s, "name")] = InitialValue(s);
                break;
            case "append":
                ((IList)Operand(s, "collection")).Add(Operand(s, "item"));
                break;
            case "hasFeature" when s.Attribute("var") is null:
                Assert.True(Holds(s), "The test needs a feature that the implementation denies.");
                break;
            case var name when name == "fail" || name.StartsWith("assert", StringComparison.Ordinal):
                Check(s);
                break;
            default:
                object result = Compute(s);
                if (Text(s, "var") is { } variable)
                    _variables[variable] = result;
                break;
        }

        return true;
    }

    private object Compute(XElement s) => s.Name.LocalName switch
    {
        "load" => _loader.Load(Text(s, "href")),
        "assign" => Operand(s, "value"),
        "increment" => (int)Operand(s, "var") + (int)Operand(s, "value"),
        "decrement" => (int)Operand(s, "var") - (int)Operand(s, "value"),
        "plus" =>
            Operand(s, "op1") is int first ? first + (int)Operand(s, "op2") : string.Concat(Operand(s, "op1"), Operand(s, "op2")),
        "implementation" when s.Attribute("obj") is null => FixtureLoader.Implementation,
        var member =>
            MemberBinder.Call(
                s.Attribute("obj") is null ? FixtureLoader.Implementation : Operand(s, "obj"), member, Arguments(s)),
    };

    private Dictionary<string, object> Arguments(XElement call) => call.Attributes()
        .Where(a => a.Name.LocalName is not ("obj" or "var" or "interface" or "id"))
        .ToDictionary(a => a.Name.LocalName, a => Evaluate(a.Value), StringComparer.OrdinalIgnoreCase);

    private bool Try(XElement s)
    {
        XElement handlers = Children(s, "catch").Single();
        try
        {
            return Run(s.Elements().Except([handlers]));
        }
        catch (DomException e)
            when (handlers.Elements().FirstOrDefault(handler => CodeOf(Text(handler, "code")) == (int)e.Code) is { } handler)
        {
            return Run(handler.Elements());
        }
    }

    private object InitialValue(XElement s) => Text(s, "type") switch
    {
        "List" => Children(s, "member").Select(member => Evaluate(member.Value)).ToList(),
        "Collection" => new Unordered(Children(s, "member").Select(member => Evaluate(member.Value))),
        "UserDataMonitor" => new UserDataMonitor(),
        _ => Operand(s, "value"),
    };

    private bool Holds(XElement c) => c.Name.LocalName switch
    {
        "equals" => AreEqual(c),
        "notEquals" => !AreEqual(c),
        "less" => (int)Operand(c, "actual") < (int)Operand(c, "expected"),
        "greater" => (int)Operand(c, "actual") > (int)Operand(c, "expected"),
        "isNull" => Operand(c, "obj") is null,
        "notNull" => Operand(c, "obj") is not null,
        "isTrue" => (bool)Operand(c, "value"),
        "contains" => ((string)Operand(c, "obj")).Contains((string)Operand(c, "str"), StringComparison.Ordinal),
        "contentType" => Text(c, "type") == "text/xml",
        "implementationAttribute" => _loader.IsSet(Text(c, "name")) == (Text(c, "value") == "true"),
        "hasFeature" => FixtureLoader.Implementation.HasFeature((string)Operand(c, "feature"), (string)Operand(c, "version")),
        "and" => c.Elements().All(Holds),
        "or" => c.Elements().Any(Holds),
        "not" => !Holds(c.Elements().Single()),
        var other => throw new NotSupportedException($"Unknown condition '{other}'."),
    };

    private object Operand(XElement statement, string attribute) =>
        Text(statement, attribute) is { } text ? Evaluate(text) : null;

    private object Evaluate(string operand) => operand.Trim() switch
    {
        "true" => true,
        "false" => false,
        ['"', .. var literal, '"'] => Regex.Unescape(literal),
        var number when int.TryParse(number, CultureInfo.InvariantCulture, out int value) => value,
        var name => _variables[name],
    };

    /// <summary>A collection whose order does not count.</summary>
    private sealed class Unordered(IEnumerable<object> members) : List<object>(members);
}
