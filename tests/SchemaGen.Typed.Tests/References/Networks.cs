using Linked;

namespace SchemaGen.Typed.Tests;

internal static class Networks
{
    public static Network With(string sites, int hubs = 4) =>
        Network.Parse($"<network>{sites}{Repeat(hubs, i => $"<hub id='h{i}'/>")}</network>");

    public static Network Unchecked(string xml) => Network.Parse(xml, new() { ValidateOnParse = false });

    public static string Repeat(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));

    public static string Ids(this IEnumerable<XdrElement> elements) =>
        string.Join(" ", elements.Select(element => element.Node.GetAttribute("id")));

    public static Site Copy(this Site site) => Site.Wrap((DomElement)site.Node.CloneNode(true));
}
