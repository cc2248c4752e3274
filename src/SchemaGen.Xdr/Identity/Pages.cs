namespace SchemaGen.Xdr;

/// <summary>A growing array in pages, which are never copied and stay off the large object heap.</summary>
internal sealed class Pages<T>
    where T : struct
{
    public const int Bits = 11;
    private const int Size = 1 << Bits;

    private T[][] _pages = [new T[16]];

    /// <summary>Item 0, or one that was reserved.</summary>
    public ref T this[int index] => ref _pages[index >> Bits][index & (Size - 1)];

    public ref T Reserve(int index)
    {
        int page = index >> Bits;
        if (page >= _pages.Length)
            Array.Resize(ref _pages, page * 2);
        if (page == 0 && index >= _pages[0].Length)
            Array.Resize(ref _pages[0], Math.Min(index * 2, Size));
        return ref (_pages[page] ??= new T[Size])[index & (Size - 1)];
    }
}
