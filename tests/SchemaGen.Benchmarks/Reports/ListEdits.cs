using Records;
using static SchemaGen.Benchmarks.EditCase;
using static SchemaGen.Benchmarks.ReferenceEdits;

namespace SchemaGen.Benchmarks;

/// <summary>The loops of <see cref="EditsReport"/> over lists of children.</summary>
internal static class ListEdits
{
    public static EditCase[] Cases =>
    [
        Of("Lists: Sort", Entries, (register, _) => register.Entry.Sort((a, b) => a.Value - b.Value)),
        Of("Lists: shuffle", Entries, (register, size) => Times(size, i =>
        {
            int other = Scatter(i, size);
            (register.Entry[i], register.Entry[other]) = (register.Entry[other], register.Entry[i]);
        })),
        Of("Lists: Move", Entries, (register, size) => Times(size, i => register.Entry.Move(i, Scatter(i, size)))),
        Of("Lists: insert clones", Entries, (register, size) => Times(size, i =>
        {
            Entry clone = register.Entry[Scatter(i, size)].Clone();
            clone.Id = $"clone{i}";
            register.Entry.Insert(Scatter(i, size), clone);
        })),
        Of("Lists: RemoveAll", Entries, (register, _) => register.Entry.RemoveAll(entry => entry.Value % 2 == 0)),
        Of("Lists: move each to another document in foreach", Entries, (register, _) =>
        {
            var other = new Register();
            foreach (Entry entry in register.Entry)
                other.Entry.Add(entry);
        }),
        Of("Lists: fill and empty a list behind a long one", Entries, (register, size) => Times(size, i =>
        {
            register.Value.Add(i);
            register.Value.Clear();
        })),
        Of("Lists: insert pairs into a group", Pairs, (settings, size) => Times(size / 10, i =>
        {
            settings.Value.Insert(Scatter(i, size), i);
            settings.Key.Insert(Scatter(i, size), "new");
        })),
    ];

    private static Register Entries(int size)
    {
        IEnumerable<string> entries = Enumerable.Range(0, size).Select(i =>
            $"\n\t<!-- {i} -->\n\t<entry id='e{i}'>\n\t\t<key>k</key>\n\t\t<value>{Scatter(i, size)}</value>\n\t</entry>");
        return Register.Parse($"<register>{string.Concat(entries)}\n</register>");
    }

    private static Settings Pairs(int size) =>
        Settings.Parse($"<settings>{string.Concat(Enumerable.Repeat("<key>k</key><value>1</value>", size))}</settings>");
}
