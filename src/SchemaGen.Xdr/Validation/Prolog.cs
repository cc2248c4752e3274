using SchemaGen.Syntax;

namespace SchemaGen.Xdr;

/// <summary>What a document shows up to its root's start tag, which decides how it is checked.</summary>
/// <param name="Root">Null if the reading ended before it; a full reading then says why.</param>
/// <param name="RootPosition">Where the root starts.</param>
/// <param name="MayHaveDtd">Whether it has a DOCTYPE, or the reading ended too early to tell.</param>
internal sealed record Prolog(XmlName? Root, TextPosition RootPosition, bool MayHaveDtd)
{
    public static Prolog Read(TextSource source)
    {
        var input = new InputBuffer(source);
        using var tokens = new XmlTokenizer(input, SyntaxOptions.Default);
        try
        {
            for (XmlToken token; (token = tokens.Read()) != XmlToken.EndOfInput;)
            {
                if (token == XmlToken.NeedInput)
                    input.Fill();
                else if (token == XmlToken.StartTag)
                    return new(tokens.Tag.Name, tokens.Position, tokens.Dtd is not null);
            }
        }
        catch (FatalProblemException)
        {
            // The root's tag may use an entity from an external DTD, which only a full reading has.
        }

        return new(null, default, MayHaveDtd: true);
    }
}
