using System.Globalization;
using Sales;

if (args.Length > 1)
{
    Console.Error.WriteLine("Usage: Recordset [sales.xml]");
    return 2;
}

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "sales.xml");
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

try
{
    // For a file too large for memory, Row.Stream(path) gives the same rows one at a time.
    Print(Rowset.Load(path));
    return 0;
}
catch (Exception error) when (error is InvalidDocumentException or IOException or UnauthorizedAccessException
    or ArgumentException or OverflowException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static void Print(Rowset sales)
{
    Console.WriteLine($"{"Invoice",-9}{"Plant",-18}{"Shipped",-10}{"Quantity",10}{"Price",9}{"Amount",10}");
    foreach (Row row in sales.Rows)
    {
        string shipped = row.Shipped is { } day ? $"{day:yyyy-MM-dd}" : "not yet";
        Console.WriteLine($"{row.Invoice,-9}{row.Plant,-18}{shipped,-10}{row.Quantity,10}{row.UnitPrice,9:N2}{Amount(row),10:N2}");
    }

    Console.WriteLine($"{"Total",-37}{sales.Rows.Sum(row => row.Quantity),10}{sales.Rows.Sum(Amount),19:N2}");
    int pending = sales.PendingInserts.Count + sales.PendingUpdates.Count + sales.PendingDeletes.Count;
    Console.WriteLine($"Rows with a pending change, not counted: {pending}");
}

// ADO leaves out the attribute of a null, so every column is nullable.
static decimal? Amount(Row row) => row.Quantity * row.UnitPrice;
