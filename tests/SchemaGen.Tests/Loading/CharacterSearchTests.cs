using System.Xml;
using CsCheck;
using SchemaGen.Syntax;

namespace SchemaGen.Tests.Loading;

/// <summary>The searches that take several characters at a time, beside plain loops and the framework's tables.</summary>
public class CharacterSearchTests
{
    private static readonly Gen<string> s_text = Gen
        .Frequency(
            (12, Gen.Char["abz_09-.é\u007F\u0100\u013C\u8026"]),
            (2, Gen.Char[" \t\r\n<>&\"':\0\u001F\uD7FF\uD800\uFFFF"]))
        .Array[0, 40].Select(characters => new string(characters));

    [Fact]
    public void Each_search_stops_where_a_plain_loop_does() => s_text.Check(
        text =>
        {
            Assert.Equal(text.TakeWhile(c => c >= ' ' && !"<>&".Contains(c)).Count(), CharSearch.SkipPlainText(text));
            Assert.Equal(text.TakeWhile(c => c >= ' ' && !"<>&\"'".Contains(c)).Count(), CharSearch.SkipPlainValue(text));
            Assert.Equal(text.TakeWhile(c => c > ' ').Count(), CharSearch.SkipWord(text, 0));
            Assert.Equal(
                text.TakeWhile(c => c < '\uD800' && XmlConvert.IsXmlChar(c)).Count(), CharSearch.SkipSurelyLegal(text, 0));
        },
        cases: 3000);

    [Fact]
    public void A_list_is_split_and_checked_as_its_words_are() => s_text.Check(
        text =>
        {
            string[] words = text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
            bool areNames = words.All(word => XmlConvert.IsStartNCNameChar(word[0]) && word.All(XmlConvert.IsNCNameChar));

            Assert.Equal(words, BlankSeparated.Split(text));
            Assert.Equal(areNames, XmlChars.AreLocalNames(text));
        },
        cases: 3000);

    [Fact]
    public void Every_character_is_allowed_in_a_name_where_the_framework_allows_it() =>
        Assert.DoesNotContain(Enumerable.Range(0, 0x10000).Select(code => (char)code), c => c != ':'
            && (XmlChars.IsNameStart(c) != XmlConvert.IsStartNCNameChar(c)
                || XmlChars.IsNameChar(c) != XmlConvert.IsNCNameChar(c)));
}
