using System.Xml;
using SchemaGen.Dom;
using SchemaGen.Files;

namespace SchemaGen.Xsl;

/// <summary>
/// Lets <c>xsl:include</c>, <c>xsl:import</c> and <c>document()</c> read files in or below the stylesheet's folder, and nothing
/// else.
/// </summary>
/// <param name="stylesheet">The stylesheet's own address. One that is not a local file reads nothing.</param>
/// <param name="read">Gives the entity at an address, from a way to load it.</param>
internal sealed class FolderResolver(Uri stylesheet, Func<Uri, Func<DomDocument>, object> read) : XmlResolver
{
    /// <summary>The address of a stylesheet that came from text or a stream.</summary>
    public static Uri Nowhere { get; } = new("stylesheet://text/");

    public override object GetEntity(Uri absoluteUri, string? role, Type? ofObjectToReturn) =>
        read(absoluteUri, () => Load(absoluteUri));

    private static bool IsIn(string folder, string path) =>
        Path.GetRelativePath(folder, path) is var relative && !Path.IsPathRooted(relative)
            && relative.Split(Path.DirectorySeparatorChar)[0] != "..";

    private DomDocument Load(Uri uri)
    {
        if (!stylesheet.IsFile || stylesheet.IsUnc)
            throw new XmlException("A stylesheet that was not loaded from a local file can read no other file.");

        string folder = Path.GetDirectoryName(stylesheet.LocalPath)!;

        // Finding a file as Windows would decodes its name once more, so what is found is checked too.
        if (uri.IsFile && !uri.IsUnc && IsIn(folder, uri.LocalPath)
            && (LocalPaths.Find(folder, uri.LocalPath) ?? uri.LocalPath) is var path && IsIn(folder, path))
        {
            return DomDocument.Open(path);
        }

        throw new XmlException("A stylesheet can read only files in or below its own folder.");
    }
}
