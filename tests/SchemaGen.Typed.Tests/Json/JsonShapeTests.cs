using System.Text.Json;
using System.Text.Json.Serialization;
using Lending;

namespace SchemaGen.Typed.Tests;

public class JsonShapeTests
{
    private static readonly JsonSerializerOptions s_web = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private static readonly JsonSerializerOptions s_strict = new()
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        NumberHandling = JsonNumberHandling.WriteAsString,
    };

    private static readonly JsonSerializerOptions s_deep = new() { MaxDepth = 100_000 };

    private static readonly string s_catalogue = """
        {"version":2,"books":[
        {"id":"b1","shelf":"top-row","by":["p2","p1"],"lentTo":"p1","title":"Salt \u0026 Stone","pages":320,
        "tag":["sea","old"],"sequel":"b2"},
        {"id":"b2","shelf":".5","by":["p1"],"see":"p2","title":"Tides","tag":[]}],
        "people":[{"id":"p1","name":"Ada"},{"id":"p2"}]}
        """.ReplaceLineEndings("");

    [Fact]
    public void Only_the_schemas_members_are_written() =>
        Assert.Equal(s_catalogue, JsonSerializer.Serialize(Library.Parse(Fixtures.Catalogue), s_web));

    [Fact]
    public void What_is_read_is_valid_and_its_references_resolve()
    {
        Library library = JsonSerializer.Deserialize<Library>(s_catalogue.Replace("\"pages\":320", "\"PAGES\":\"320\""), s_web);

        Assert.Equal("Ada", library.Books[0].LentTo.Name);
        Assert.Equal([library.Books[0]], library.Books[1].Prequels);
        Assert.Equal(s_catalogue, JsonSerializer.Serialize(Library.Parse(library.Saved()), s_web));
    }

    [Theory]
    [InlineData("320", "70000", "$.books[0].pages")]
    [InlineData("320", "true", "$.books[0].pages")]
    [InlineData("\".5\"", "\"attic\"", "$.books[1].shelf")]
    [InlineData("\"see\":\"p2\"", "\"see\":\"p9\"", "$.books[1].see")]
    [InlineData("[\"p1\"]", "[\"p1 p2\"]", "$.books[1].by[0]")]
    [InlineData("\"old\"", "null", "$.books[0].tag[1]")]
    [InlineData("\"old\"", "\"a\\nb\\u0001\"", "$.books[0].tag[1]")]
    [InlineData("\"old\"", "\"\\ud800\"", "$.books[0].tag[1]")]
    [InlineData("\"title\":\"Tides\",", "", "$.books[1]")]
    [InlineData("{\"id\":\"p2\"}", "{\"id\":\"p2\"},{}", "$.people[2]")]
    [InlineData("{\"id\":\"p2\"}", "{\"id\":\"p2\"},{\"id\":\"p2\"}", "$.people[2].id")]
    [InlineData("\"version\":2", "\"version\":3", "$.version")]
    [InlineData("\"version\":2", "\"version\":2,\"version\":2", "$.version")]
    public void An_error_has_the_path_of_its_value(string good, string bad, string path)
    {
        string json = s_catalogue.Replace(good, bad);

        Assert.Equal(path, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Library>(json, s_web)).Path);
    }

    [Fact]
    public void Inside_a_users_type_the_path_leads_to_the_wrapper_and_the_inner_path_goes_on()
    {
        JsonException error = Assert.Throws<JsonException>(
            () => JsonSerializer.Deserialize<Dictionary<string, Person[]>>("""{"staff":[{"Id":"a"},{"Id":"1 2"}]}"""));

        Assert.Equal("$.staff[1]", error.Path);
        Assert.Equal("$.Id", Assert.IsType<JsonException>(error.InnerException).Path);
    }

    [Fact]
    public void Options_for_numbers_nulls_and_unknown_members_apply()
    {
        Assert.StartsWith("""{"D":"1",""", Again<Models.Tree>("""{"D":1}""", s_strict));
        Assert.Equal("""{"Id":"a","Name":null}""", Again<Person>("""{"Id":"a","Age":1}"""));
        Assert.Equal("$.Age", Assert.Throws<JsonException>(() => Again<Person>("""{"Id":"a","Age":1}""", s_strict)).Path);
        Assert.Equal("$.D", Assert.Throws<JsonException>(() => Again<Models.Tree>("""{"D":"1"}""")).Path);
    }

    [Fact]
    public void Lists_are_written_and_read_by_themselves()
    {
        Book book = Library.Parse(Fixtures.Catalogue).Books[0];

        Assert.Equal("""{"By":["p2","p1"],"Tag":["sea","old"]}""", JsonSerializer.Serialize(new { book.By, book.Tag }));
        Assert.Equal("""["p2","p1"]""", JsonSerializer.Serialize<object>(book.By));
        Assert.EndsWith("""320,"sea","old","b2"]""", JsonSerializer.Serialize(book.Children));
        Assert.Equal("a", JsonSerializer.Deserialize<XdrList<Person>>("""[{"Id":"a"}]""")[0].Id);
        Assert.Equal([Shelf.TopRow], JsonSerializer.Deserialize<XdrList<Shelf>>("""["top-row"]"""));
        Assert.Equal("[1,2]", Again<XdrList<int>>("[1,2]"));
        Assert.Equal("$[1].Id", Assert.Throws<JsonException>(() => Again<XdrList<Person>>("""[{"Id":"a"},{"Id":1}]""")).Path);
    }

    [Fact]
    public void Other_schemas_keep_their_namespaces()
    {
        const string Json = """
            {"shipTo":{"region":"north","address":{"city":"Ayr"}},"item":[{"sku":"#1","qty":2,"price":1.5}],
            "note":{"lang":"en","value":"Ring"}}
            """;
        Shop.Order order = JsonSerializer.Deserialize<Shop.Order>(Json, s_web);

        Assert.Equal(new Sku("1"), order.Item[0].Sku);
        Assert.Equal(Json.ReplaceLineEndings(""), JsonSerializer.Serialize(Shop.Order.Parse(order.Saved()), s_web));
    }

    [Fact]
    public void A_recordset_keeps_its_rows_and_pending_changes()
    {
        var stock = Stock.Rowset.Load(Fixtures.SchemaPath("stock.xml"));
        string json = JsonSerializer.Serialize(stock);
        var again = Stock.Rowset.Parse(JsonSerializer.Deserialize<Stock.Rowset>(json).Saved());

        Assert.Contains("""
            "Changes":{"UnitPrice":2,"Label":null
            """, json);
        Assert.Equal(json, JsonSerializer.Serialize(again));
        Assert.Equal([120034, 2], again.Rows.Select(row => row.Bin));
        Assert.Equal(4, Assert.Single(again.PendingInserts).Bin);
        Assert.Equal(5, Assert.Single(again.PendingDeletes).Bin);
        Assert.Contains("rs:forcenull=\"Label\"", again.Saved());

        string row = JsonSerializer.Serialize(stock.Rows[0]);
        Assert.Equal(row, Again<Stock.Row>(row));
        string nested = JsonSerializer.Serialize(stock.Rows[0].Counts[0]);
        Assert.Equal(nested, Again<Stock.Counts>(nested));
    }

    [Fact]
    public void A_query_result_keeps_its_rows()
    {
        const string Json = """{"Rows":[{"Town":"Ayr","Van":[{"LoadAttribute":7}]},{"Town":"Oban","Van":[]}]}""";

        Assert.Equal(Json, Again<Query.Rowset>(Json));
    }

    [Fact]
    public void Depth_takes_no_stack_and_is_limited_by_the_options()
    {
        const int Depth = 20_000;
        string xml = string.Concat(Enumerable.Repeat("<tree>", Depth)) + string.Concat(Enumerable.Repeat("</tree>", Depth));
        var tree = Models.Tree.Parse(xml, new() { MaxElementDepth = Depth });

        Assert.Equal(Depth, JsonSerializer.Serialize(tree, s_deep).Count(c => c == '{'));
        Assert.Throws<JsonException>(() => JsonSerializer.Serialize(tree));
    }

    private static string Again<T>(string json, JsonSerializerOptions options = null) =>
        JsonSerializer.Serialize(JsonSerializer.Deserialize<T>(json, options), options);
}
