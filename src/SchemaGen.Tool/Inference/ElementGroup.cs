using SchemaGen.Files;
using SchemaGen.Xdr;

namespace SchemaGen.Tool.Inference;

/// <summary>The elements of one local name under parents of one local name. The parent of a root is null.</summary>
internal sealed class ElementGroup(ElementGroup? firstParent, string name)
{
    private long _lastParent = -1;
    private int _parents;

    public string? Parent { get; } = firstParent?.Name;

    public string Name { get; } = name;

    public int Count { get; private set; }

    public Dictionary<ValueStep, ValueColumn> Columns { get; } = [];

    public HashSet<SurveyedFile> Files { get; } = [];

    /// <summary>The schema files that their namespaces name, each with the document that names it.</summary>
    public HashSet<SchemaMention> Schemas { get; } = [];

    /// <summary>Whether each file has them in one place, as it has a table, and not spread over other records.</summary>
    public bool IsTable { get; private set; }

    /// <summary>Whether some parent has several.</summary>
    public bool Repeats => Count > _parents;

    public void Add(SurveyedFile file, long parentNumber, string? schemaLocation)
    {
        Count++;
        if (parentNumber != _lastParent)
            _parents++;
        _lastParent = parentNumber;
        Files.Add(file);
        if (schemaLocation is not null)
            Schemas.Add(new(file, schemaLocation));
    }

    /// <summary>Call it when all files are read, and on parents first.</summary>
    public void Finish() => IsTable = _parents <= Files.Count && firstParent is null or { IsTable: true, Repeats: false };

    public ValueColumn ColumnAt(ValueStep step)
    {
        if (!Columns.ContainsKey(step))
            Columns[step] = new(this, step, Columns.Count);
        return Columns[step];
    }
}

/// <summary>A document that was read for inference.</summary>
internal sealed class SurveyedFile(LayeredFile place)
{
    public LayeredFile Place { get; } = place;

    /// <summary>False if it could not be read to its end.</summary>
    public bool IsWhole { get; set; }
}

/// <summary>A schema's location as a document writes it.</summary>
internal readonly record struct SchemaMention(SurveyedFile File, string Location);
