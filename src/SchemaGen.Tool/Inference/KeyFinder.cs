using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>Finds the columns that hold keys: those whose values differ, and are not borrowed from another such column.</summary>
internal sealed class KeyFinder
{
    private readonly FolderSurvey _survey;
    private readonly List<ValueColumn> _candidates;
    private readonly ILookup<string, ValueColumn> _candidatesByValue;

    // In how many tables each name is that of the first candidate. A folder tends to call all its keys the same.
    private readonly Dictionary<string, int> _habits;

    private KeyFinder(FolderSurvey survey)
    {
        _survey = survey;
        _candidates = [.. survey.Groups.SelectMany(CandidatesOf)];
        _candidatesByValue = _candidates.SelectMany(column => column.Values, (column, value) => (column, value))
            .ToLookup(pair => pair.value, pair => pair.column);
        _habits = _candidates.Where(column => column.Group.IsTable).DistinctBy(column => column.Group)
            .CountBy(column => column.Name).ToDictionary();
    }

    public static List<InferredKind> Find(FolderSurvey survey)
    {
        ILookup<string, ElementGroup> namesakes = survey.Groups.ToLookup(group => group.Name);
        return [.. new KeyFinder(survey).ChooseKeys().GroupBy(key => key.Group.Name)
            .SelectMany(keys => KindsOf([.. keys], [.. namesakes[keys.Key]]))];
    }

    private static IEnumerable<ValueColumn> CandidatesOf(ElementGroup group) =>
        group.Columns.Values.OrderBy(column => column.Order).Where(CouldBeKey);

    private static bool CouldBeKey(ValueColumn column)
    {
        // The text of a leaf that does not repeat is a property of its parent.
        if (column.IsList || (column.Step.Source == ValueSource.OwnText && !column.Group.Repeats))
            return false;
        if (!IsAllButSlips(column.Count, column.Group.Count) || !IsAllButSlips(column.Count - column.Duplicates, column.Count))
            return false;
        if (column.Values.Any(ValueClues.IsMeasure) && Thresholds.IsHalf(column.Values.Count(ValueClues.IsMeasure), column.Count))
            return false;
        if (!column.Values.All(ValueClues.IsNumber))
            return true;

        // Amounts often differ too, and the numbers of a record's lines start again in the next record.
        return NameClues.NamesOwnKey(column)
            ? column.Group.IsTable || column.Duplicates == 0
            : column is { Order: 0, Group.IsTable: true, Step.Source: not ValueSource.OwnText };
    }

    private static bool IsAllButSlips(int part, int whole) =>
        Thresholds.IsNearlyAll(part, whole) || (part == whole - 1 && whole >= Thresholds.Several);

    // The name alone will do if all the elements of that name are records of one kind.
    private static IEnumerable<InferredKind> KindsOf(List<ValueColumn> keys, List<ElementGroup> namesakes)
    {
        ValueColumn main = keys.MaxBy(key => key.Count)!;
        List<ValueColumn> alike = [.. namesakes.Select(group => group.Columns.GetValueOrDefault(main.Step)).OfType<ValueColumn>()
            .Where(column => column == main || Continues(column, main, isKey: keys.Contains(column)))];
        return alike.Count == namesakes.Count
            ? [new(null, alike)]
            : keys.Select(key => new InferredKind(key.Group.Parent, [key]));
    }

    // Whether namesakes under another parent are more records of the same kind: built alike, and with keys of their own.
    private static bool Continues(ValueColumn column, ValueColumn main, bool isKey)
    {
        if (Thresholds.IsHalf(column.Values.Count(main.Has), column.Values.Count))
            return false;

        bool isBuiltAlike = column.Group.Columns.Keys.Count(main.Group.Columns.ContainsKey) > 1;
        if (column.Group.Parent == column.Group.Name || main.Group.Parent == main.Group.Name)
            return isKey || isBuiltAlike;
        return isKey
            && column.Values.Select(ValueClues.StemOf).Intersect(main.Values.Select(ValueClues.StemOf)).Any(stem => stem != "");
    }

    private IEnumerable<ValueColumn> ChooseKeys()
    {
        HashSet<ValueColumn> owners = [.. _candidates.Where(column => !IsBorrowed(column))];
        HashSet<ValueColumn> referredTo = [.. _survey.Groups.SelectMany(group => group.Columns.Values)
            .Where(column => column.Step.Source != ValueSource.OwnText && !owners.Contains(column))
            .SelectMany(column => HoldersOf(column).Where(key => owners.Contains(key) && PlainlyRefers(column, key)))];

        foreach (IGrouping<ElementGroup, ValueColumn> rivals in _candidates.GroupBy(column => column.Group))
        {
            ValueColumn? best = rivals.Where(owners.Contains)
                .Where(column => column == rivals.First() || IsNamedAsKey(column) || referredTo.Contains(column))
                .Where(column => IsNamedAsKey(column) || !rivals.Any(IsHabitual))
                .OrderByDescending(IsHabitual).ThenByDescending(referredTo.Contains).ThenByDescending(NameClues.NamesOwnKey)
                .FirstOrDefault();
            if (best is not null)
                yield return best;
        }
    }

    private bool IsHabitual(ValueColumn column) =>
        _habits.GetValueOrDefault(column.Name) >= Thresholds.Several && _habits[column.Name] == _habits.Values.Max();

    private bool IsNamedAsKey(ValueColumn column) => NameClues.NamesOwnKey(column) || IsHabitual(column);

    // References may all differ too, and may lead to several kinds.
    private bool IsBorrowed(ValueColumn column)
    {
        HashSet<ValueColumn> lenders = [.. column.Values.SelectMany(value => _candidatesByValue[value]).Distinct()
            .Where(other => !AreSameText(column, other) && Borrows(column, other))];
        return Thresholds.IsHalf(
            column.Values.Count(value => _candidatesByValue[value].Any(lenders.Contains)), column.Values.Count);
    }

    // The candidates that have at least half of a column's values.
    private IEnumerable<ValueColumn> HoldersOf(ValueColumn column) => column.Values
        .SelectMany(value => _candidatesByValue[value]).CountBy(other => other)
        .Where(shared => Thresholds.IsHalf(shared.Value, column.Values.Count) && !AreSameText(column, shared.Key))
        .Select(shared => shared.Key);

    // A leaf's text is surveyed twice: as its own, and as its parent's.
    private static bool AreSameText(ValueColumn first, ValueColumn second) =>
        first == second || IsOwnTextOf(first, second) || IsOwnTextOf(second, first);

    private static bool IsOwnTextOf(ValueColumn own, ValueColumn child) =>
        own.Step.Source == ValueSource.OwnText && child.Step.Source == ValueSource.Child
        && own.Group.Parent == child.Group.Name && own.Name == child.Name;

    // Columns of one name, such as the captions of two kinds, share values without one referring to the other.
    private static bool PlainlyRefers(ValueColumn column, ValueColumn key) =>
        NameClues.NamesRecordsOf(column, key)
        || (column.Name != key.Name && Thresholds.IsHalf(column.Values.Count(ValueClues.IsCode), column.Values.Count));

    // Whether the values that two candidates share are the other one's keys. The first sign that tells them apart decides.
    private bool Borrows(ValueColumn column, ValueColumn other)
    {
        bool namesOther = NameClues.NamesRecordsOf(column, other);
        if (column.Values.All(ValueClues.IsNumber) && !namesOther && column.Group.IsTable && NameClues.NamesOwnKey(column))
            return false;
        if (column.Group == other.Group)
            return IsNamedAsKey(other) ? !IsNamedAsKey(column) : !IsNamedAsKey(column) && other.Order < column.Order;

        Func<ValueColumn, ValueColumn, bool>[] signsOfOwner =
        [
            (key, _) => key.Group.IsTable || NameClues.NamesOwnKey(key),
            (key, _) => IsNamedAsKey(key),
            (key, user) => NameClues.NamesRecordsOf(user, key),
            (key, _) => key.Group.IsTable,
            (key, user) => !Thresholds.IsHalf(key.Values.Count(user.Has), key.Values.Count),
            (key, user) => key.Order < user.Order,
            (key, _) => key.Duplicates == 0,
            (key, user) => key.Values.Count > user.Values.Count,
            (key, user) => key.Group.Columns.Count > user.Group.Columns.Count,
            (key, user) => _candidates.IndexOf(key) < _candidates.IndexOf(user),
        ];
        return signsOfOwner.First(sign => sign(other, column) != sign(column, other))(other, column);
    }
}
