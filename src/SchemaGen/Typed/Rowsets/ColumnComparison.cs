using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>Tells how a file's inline schema differs from the one that was compiled. The order of columns does not matter.</summary>
internal static class ColumnComparison
{
    public static IEnumerable<string> Differences(XdrSchema compiled, XdrSchema actual)
    {
        ILookup<string, Column> expected = Columns(compiled), found = Columns(actual);
        foreach (string name in expected.Concat(found).Select(group => group.Key).Distinct())
        {
            // Two columns of a query may share a name; they differ in the attribute that holds them.
            Column[] wanted = [.. expected[name].OrderBy(column => column.StoredAs, StringComparer.Ordinal)], given = [.. found[name].OrderBy(column => column.StoredAs, StringComparer.Ordinal)];
            if (wanted.Length != given.Length)
                yield return wanted.Length > given.Length ? $"it lacks {name}" : $"it has {name}, which is new";

            foreach ((Column want, Column have) in wanted.Zip(given))
            {
                if (want.Rule.Kind != have.Rule.Kind)
                    yield return $"{name} is {have.Rule.Type.Name}, not {want.Rule.Type.Name}";
                else if (want.StoredAs != have.StoredAs)
                    yield return $"{name} is stored as '{have.StoredAs}', not '{want.StoredAs}'";
            }
        }
    }

    private static ILookup<string, Column> Columns(XdrSchema schema) => schema.ElementTypes
        .SelectMany(type => type.Attributes
            .Select(use => new Column($"the column '{use.Type?.ColumnName ?? use.Name.Local}' of '{type.Name}'", use.Name.Local, use.Rule))
            .Concat(type.Children.Select(child => new Column($"the child '{child.Name}' of '{type.Name}'", child.Name.Local, child.Type?.Rule ?? ValueRule.Untyped))))
        .ToLookup(column => column.Label);

    private sealed record Column(string Label, string StoredAs, ValueRule Rule);
}
