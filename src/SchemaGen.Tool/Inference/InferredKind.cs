using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>Elements that seem to be the records of one kind.</summary>
internal sealed class InferredKind
{
    private readonly HashSet<string> _stems;

    /// <param name="parent">The name that their parent must have; null if their own name is enough.</param>
    /// <param name="columns">Their keys under each of their parents.</param>
    public InferredKind(string? parent, IReadOnlyList<ValueColumn> columns)
    {
        Parent = parent;
        Columns = columns;
        Keys = [.. columns.SelectMany(column => column.Values)];
        _stems = [.. Keys.Select(ValueClues.StemOf)];
        HasSmallNumbers = Keys.Any(key => key.Length < Thresholds.DigitsOfTellingNumber && ValueClues.IsNumber(key));
    }

    public string? Parent { get; }

    public IReadOnlyList<ValueColumn> Columns { get; }

    public HashSet<string> Keys { get; }

    /// <summary>Whether its keys count up from near zero, so that any amount may happen to be one.</summary>
    public bool HasSmallNumbers { get; }

    public string Name => Columns[0].Group.Name;

    public ValueStep Step => Columns[0].Step;

    public int Records => Columns.Sum(column => column.Count);

    public int Duplicates => Columns.Sum(column => column.Duplicates);

    public IEnumerable<SurveyedFile> Files => Columns.SelectMany(column => column.Group.Files).Distinct();

    /// <summary>Whether more of its records may stand after a fault in a file.</summary>
    public bool IsCutShort => Files.Any(file => !file.IsWhole);

    /// <summary>Whether they stand in a table or call their key one. Other values may all differ by chance.</summary>
    public bool IsEvident => Columns.Any(column => column.Group.IsTable || NameClues.NamesOwnKey(column));

    /// <summary>Whether they are worth a rule even if nothing refers to them.</summary>
    public bool IsPlainlyRecords => Columns.Any(column => NameClues.NamesOwnKey(column)
        ? column.Count > 1 && (column.Group.IsTable || column.Duplicates == 0)
        : column is { Group.IsTable: true, Order: 0, Count: >= Thresholds.Several, Step.Source: not ValueSource.OwnText }
            && Thresholds.IsNearlyAll(column.Values.Count(ValueClues.IsCode), column.Values.Count));

    /// <inheritdoc cref="NameClues.NamesRecordsOf"/>
    public bool IsNamedBy(ValueColumn column) => NameClues.NamesRecordsOf(column, Columns[0]);

    /// <summary>Whether a value starts as some key does, or is a plain word where some key is.</summary>
    public bool Resembles(string value) => _stems.Contains(ValueClues.StemOf(value));

    /// <summary>As <c>of</c> spells it.</summary>
    public override string ToString() => Parent is null ? Name : $"{Parent}/{Name}";
}
