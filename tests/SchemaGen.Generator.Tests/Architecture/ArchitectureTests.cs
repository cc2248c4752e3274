using System.Text.RegularExpressions;

namespace SchemaGen.Generator.Tests;

/// <summary>Holds <c>src</c> to the architecture page, and shows on small examples that each check finds its fault.</summary>
public class ArchitectureTests
{
    private static readonly SourceCode Product = SourceCode.Read(Repository.PathOf("src"));

    private static FolderTable Page => new(File.ReadAllText(Repository.PathOf("docs/architecture.md")));

    [Fact]
    public void The_page_lists_exactly_the_folders_that_hold_code() => AssertNone(
    [
        .. Product.Folders.Except(Page.Folders).Select(folder => $"{folder} is missing from docs/architecture.md"),
        .. Page.Folders.Except(Product.Folders).Select(folder => $"{folder} is in docs/architecture.md, but holds no code"),
    ]);

    [Fact]
    public void A_folder_uses_only_what_the_page_allows() => AssertNone(Product.ForbiddenUses(Page));

    [Fact]
    public void No_two_internal_types_share_a_name() => AssertNone(Product.SharedTypeNames());

    [Fact]
    public void No_statement_packs_assignments_into_a_tuple() => AssertNone(Product.PackedAssignments());

    [Theory]
    [InlineData(@"\bFoldedChild(ren)?\b", "SchemaGen/Dom/", "SchemaGen/Loading/")]
    [InlineData(@"\bEdits = ", "SchemaGen/Dom/Storage/EditLog.cs")]
    [InlineData(@"XmlText\.IsPacked\b", "SchemaGen/Dom/Storage/DomNode.Content.cs")]
    public void Storage_is_known_only_to_its_owner(string pattern, params string[] owners)
    {
        string root = Repository.PathOf("src");
        List<string> users = [.. Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Where(file => Regex.IsMatch(File.ReadAllText(file), pattern))
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))];

        Assert.NotEmpty(users);
        AssertNone(users.Where(user => !owners.Any(owner => user.StartsWith(owner, StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("object M() => new High();", "Low may not use High of High")]
    [InlineData("int M(Node node) => node.Query();", "Low may not use Node.Query() of High")]
    [InlineData("int M(Node node) => node[0];", "Low may not use Node.this[int] of High")]
    [InlineData("int M(Node node) => node.Extra();", "Low may not use Node.Extra() of High")]
    [InlineData("Node M() => new(1);", "Low may not use Node.Node(int) of High")]
    [InlineData("object M() => Missing;", "Missing is unknown, so its folder cannot be checked")]
    public void A_use_against_the_table_is_found(string member, string expected)
    {
        var code = new SourceCode(
            ("SchemaGen/High/Node.Queries.cs", "partial class Node { public Node(int i) { } public int Query() => 0; }"),
            ("SchemaGen/High/Node.Items.cs", "partial class Node { public int this[int i] => i; }"),
            ("SchemaGen/High/High.cs", "class High; static class Extras { public static int Extra(this Node node) => 0; }"),
            ("SchemaGen/Low/Node.cs", "partial class Node;"),
            ("SchemaGen/Low/User.cs", $"class User {{ {member} }}"));

        Assert.Equal(
            [$"SchemaGen/Low/User.cs(1): {expected}"], code.ForbiddenUses(Table("| `Low` | | |", "| `High` | | `Low` |")));
    }

    [Fact]
    public void A_row_may_use_itself_and_what_lies_below_the_rows_that_it_names()
    {
        FolderTable table = Table("| `A` | | |", "| `B`, `C` | | `A` |", "| `D` | | `B` |", "| `E` | Like `D` | `A` |");

        Assert.Equal(
            ["A", "ABC", "ABC", "ABCD", "AE"],
            table.Folders.Select(user => string.Concat(table.Folders.Where(used => table.Allows(user, used)))));
    }

    [Theory]
    [InlineData("| `A` | | `B` |", "| `B` | | `A` |")]
    [InlineData("| `A` | | |", "| `A`, `B` | | |")]
    public void A_table_that_could_hide_a_cycle_is_refused(string first, string second) =>
        Assert.Throws<FormatException>(() => Table(first, second));

    [Fact]
    public void A_shared_name_is_found()
    {
        var code = new SourceCode(
            ("A/One.cs", "public class One { struct Frame; } partial class Split; class Codec;"),
            ("B/Two.cs", "class Two { public enum Frame { } } partial class Split; class Codec<T>;"));

        Assert.Equal(["Frame is declared in A/One.cs and B/Two.cs"], code.SharedTypeNames());
    }

    [Theory]
    [InlineData("(a, b) = (1, 2)", true)]
    [InlineData("(a, b) = (b, a + b)", true)]
    [InlineData("(int c, int d) = (a, b)", true)]
    [InlineData("var (c, d) = (a, b)", true)]
    [InlineData("(a, b) = (b, a)", false)]
    [InlineData("(a, b) = Math.DivRem(a, b)", false)]
    [InlineData("pair = (a, b)", false)]
    public void A_packed_assignment_is_found(string statement, bool isPacked)
    {
        var code = new SourceCode(("A/One.cs", $"class One {{ void M(int a, int b, (int, int) pair) {{ {statement}; }} }}"));

        Assert.Equal(isPacked ? [$"A/One.cs(1): {statement}"] : [], code.PackedAssignments());
    }

    private static FolderTable Table(params string[] rows) =>
        new(string.Join('\n', [FolderTable.Header, "|---|---|---|", .. rows]));

    // Assert.Empty would cut the list short.
    private static void AssertNone(IEnumerable<string> faults)
    {
        string report = string.Join('\n', faults);
        Assert.True(report.Length == 0, report);
    }
}
