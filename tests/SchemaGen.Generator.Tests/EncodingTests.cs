using System.Text;

namespace SchemaGen.Generator.Tests;

/// <summary>The compiler's own text of a file ignores the XML declaration; the names must come out right all the same.</summary>
public sealed class EncodingTests : IDisposable
{
    private readonly TempFolder _folder = new();

    static EncodingTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("utf-8", false, "Größe")]
    [InlineData("utf-8", true, "Größe")]
    [InlineData("utf-16", true, "注文")]
    [InlineData("utf-16", false, "注文")]
    [InlineData("utf-16BE", false, "Заказ")]
    [InlineData("utf-32", true, "Заказ")]
    [InlineData("windows-1252", false, "Größe")]
    [InlineData("iso-8859-1", false, "Größe")]
    [InlineData("windows-1251", false, "Заказ")]
    [InlineData("shift_jis", false, "表示")]
    [InlineData("iso-2022-jp", false, "注文")]
    [InlineData("gb2312", false, "订单")]
    [InlineData("ibm037", false, "Größe")]
    public void A_schema_in_any_encoding_gives_the_right_names(string name, bool hasMark, string element)
    {
        var encoding = Encoding.GetEncoding(name);
        string path = _folder.Write(
            "Test.xml",
            [.. hasMark ? encoding.Preamble : [],
                .. encoding.GetBytes(Schema(element, $"<?xml version='1.0' encoding='{name}'?>"))]);

        Assert.Equal(element, Build.Run($"return new App.TestSchema.{element}().Node.TagName;", new Listed(path)));
    }

    [Fact]
    public void Undeclared_legacy_bytes_are_an_error_and_not_a_wrong_name()
    {
        string path = _folder.Write("Test.xml", Encoding.Latin1.GetBytes(Schema("Größe", "")));

        Assert.Matches(
            @"^Test.xml\(2,22\): error XDR0005: The bytes here are not UTF-8.*encoding=",
            Assert.Single(Build.Of(new Listed(path)).Problems));
    }

    [Fact]
    public void A_binary_file_is_left_alone() =>
        Assert.Empty(Build.Of(new Listed(_folder.Write("logo.png", [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 0]))).Problems);

    private static string Schema(string element, string declaration) =>
        $"{declaration}{Listed.SchemaStartTag}>\n<ElementType name='{element}' content='empty'/></Schema>";
}
