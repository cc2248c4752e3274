using System.Text;
using SchemaGen.Syntax;

namespace SchemaGen.Loading;

/// <summary>Quotes the lines that errors are on, in one pass and in little memory, however long the lines are.</summary>
internal static class SourceLines
{
    private const int Width = 1000;

    public static Dictionary<TextPosition, string> Read(TextSource source, IEnumerable<TextPosition> positions)
    {
        var waiting = new Queue<TextPosition>(
            positions.Where(position => position.Line > 0).Distinct().OrderBy(position => (position.Line, position.Column)));
        Dictionary<TextPosition, string> lines = [];
        var recent = new StringBuilder();
        int line = 1;
        long column = 0;
        char previous = '\0';
        foreach (char c in Characters(source))
        {
            if (waiting.Count == 0)
                break;

            if (c is not ('\r' or '\n'))
            {
                column++;
                if (line == waiting.Peek().Line)
                    Keep(c);
            }
            else if (c == '\r' || previous != '\r')
            {
                Quote(long.MaxValue);
                line = line + 1;
                column = 0;
                recent.Clear();
            }

            previous = c;
        }

        Quote(long.MaxValue);
        return lines;

        void Keep(char c)
        {
            recent.Append(c == DetectedEncoding.Undecodable ? '\uFFFD' : c);
            if (recent.Length > 2 * Width)
                recent.Remove(0, Width);
            if (column >= Width)
                Quote(column - (Width / 2));
        }

        void Quote(long upToColumn)
        {
            while (waiting.TryPeek(out TextPosition next) && next.Line <= line && next.Column <= upToColumn)
                lines[waiting.Dequeue()] = recent.ToString(Math.Max(0, recent.Length - Width), Math.Min(recent.Length, Width));
        }
    }

    private static IEnumerable<char> Characters(TextSource source)
    {
        char[] buffer = new char[4096];
        while (!source.IsExhausted && TryFetch(source))
        {
            for (int i = 0, count = source.Take(buffer, 0, buffer.Length); i < count; i++)
                yield return buffer[i];
        }
    }

    // An unknown encoding is the error being quoted; there is then no text to show.
    private static bool TryFetch(TextSource source)
    {
        try
        {
            source.Fetch();
            return true;
        }
        catch (FatalProblemException)
        {
            return false;
        }
    }
}
