using System.Text;

namespace SchemaGen.Typed.Tests;

internal static class Fixtures
{
    public const string Catalogue = """
        <library xmlns="x-schema:library.xdr">
          <books>
            <!-- on loan -->
            <book id='b1' by='p2 p1' lentTo='p1'>
              <title>Salt &amp; Stone</title>
              <pages> 0320 </pages> <!-- second printing -->
              <tag>sea</tag>
              <tag>old</tag>
              <sequel>b2</sequel>
            </book>

            <book id="b2" shelf=".5" by="p1" see="p2">
              <title><![CDATA[Tides]]></title>
              <x:review xmlns:x="urn:reviews" stars="4"/>
            </book>
          </books>
          <people>
            <person id="p1" name="Ada" />
            <person id="p2" />
          </people>
        </library>

        """;

    public static string SchemaPath(string name) => Path.Combine(AppContext.BaseDirectory, "Schemas", name);

    public static string Saved(this XdrElement element)
    {
        using var stream = new MemoryStream();
        element.Save(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static MemoryStream AsStream(this string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>The children as "a1 b2": each one's name and text.</summary>
    public static string Outline(this XdrElement element) =>
        string.Join(" ", element.Children.Select(child => child.Node.BaseName + child.Node.Text));
}

public sealed record Sku(string Code) : IParsable<Sku>
{
    public static Sku Parse(string s, IFormatProvider provider) =>
        TryParse(s, provider, out Sku result) ? result : throw new FormatException();

    public static bool TryParse(string s, IFormatProvider provider, out Sku result) =>
        (result = s is ['#', .. var code] ? new(code) : null) is not null;

    public override string ToString() => $"#{Code}";
}
