namespace SchemaGen.Xsl;

/// <summary>One character of a number picture. A quoted or escaped one is literal whatever it is.</summary>
internal readonly record struct PictureSymbol(char Char, bool IsLiteral)
{
    public bool IsPlaceholder => !IsLiteral && Char is '0' or '#' or '?';

    /// <summary>What a placeholder shows when there is no digit for it.</summary>
    public string Padding => Char switch { '0' => "0", '?' => " ", _ => "" };

    public bool Is(char code) => !IsLiteral && Char == code;

    /// <summary>Reads a picture into the sections that <c>;</c> separates.</summary>
    public static List<List<PictureSymbol>> ReadSections(string picture)
    {
        List<List<PictureSymbol>> sections = [[]];
        bool quoted = false;
        for (int i = 0; i < picture.Length; i++)
        {
            if (picture[i] == '"')
                quoted = !quoted;
            else if (!quoted && picture[i] == '\\' && i + 1 < picture.Length)
                sections[^1].Add(new(picture[++i], IsLiteral: true));
            else if (!quoted && picture[i] == ';')
                sections.Add([]);
            else
                sections[^1].Add(new(picture[i], quoted));
        }

        return sections;
    }
}
