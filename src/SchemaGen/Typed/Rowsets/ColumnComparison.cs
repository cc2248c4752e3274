using SchemaGen.Xdr;

namespace SchemaGen.Typed;

/// <summary>
/// Tells how a file's inline schema differs from the one that was compiled. The order of columns does not matter.
/// </summary>
internal static class ColumnComparison
{
    /// <summary>Whether the file has every compiled column. One that a program wrote may have others too.</summary>
    public static bool HasAllOf(XdrSchema compiled, XdrSchema actual)
    {
        if (!compiled.IsProgramWritten)
            return !Differences(compiled, actual).Any();

        ILookup<string, ComparedColumn> found = Columns(actual);
        return compiled.ElementTypes.SelectMany(ColumnsOf).All(
            want => found[want.Label].Any(have => have.StoredAs == want.StoredAs && have.Rule.Kind == want.Rule.Kind));
    }

    public static IEnumerable<string> Differences(XdrSchema compiled, XdrSchema actual)
    {
        ILookup<string, ComparedColumn> expected = Columns(compiled);
        ILookup<string, ComparedColumn> found = Columns(actual);
        foreach (string name in expected.Concat(found).Select(group => group.Key).Distinct())
        {
            ComparedColumn[] wanted = [.. expected[name]];
            ComparedColumn[] given = [.. found[name]];
            if (wanted.Length != given.Length)
                yield return wanted.Length > given.Length ? $"it lacks {name}" : $"it has {name}, which is new";

            foreach ((ComparedColumn want, ComparedColumn have) in wanted.Zip(given))
            {
                if (want.Rule.Kind != have.Rule.Kind)
                    yield return $"{name} is {have.Rule.Type.Name}, not {want.Rule.Type.Name}";
                else if (want.StoredAs != have.StoredAs)
                    yield return $"{name} is stored as '{have.StoredAs}', not '{want.StoredAs}'";
            }
        }
    }

    // Two columns of a query may share a name; they differ in the attribute that holds them.
    private static ILookup<string, ComparedColumn> Columns(XdrSchema schema) => schema.ElementTypes
        .SelectMany(type => ColumnsOf(type).OrderBy(column => column.StoredAs, StringComparer.Ordinal))
        .ToLookup(column => column.Label);

    private static IEnumerable<ComparedColumn> ColumnsOf(ElementType type)
    {
        foreach (AttributeUse use in type.Attributes)
            yield return new($"the column '{use.Type?.ColumnName ?? use.Name.Local}' of '{type.Name}'", use.Name.Local, use.Rule);
        foreach (ChildKind child in type.Children)
        {
            yield return new(
                $"the child '{child.Name}' of '{type.Name}'", child.Name.Local, child.Type?.Rule ?? ValueRule.Untyped);
        }
    }

    private sealed record ComparedColumn(string Label, string StoredAs, ValueRule Rule);
}
