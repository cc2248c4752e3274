using System.Globalization;
using Trading;

if (args.Length > 1)
{
    Console.Error.WriteLine("Usage: Transactions [trades.xml]");
    return 2;
}

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "trades.xml");
CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

try
{
    // The check's failures come with the schema's own, each with its line and column.
    Print(Ledger.Load(path, new DomOptions { Checks = { Currency.Check } }));
    return 0;
}
catch (Exception error) when (error is InvalidDocumentException or IOException or UnauthorizedAccessException
    or ArgumentException or OverflowException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static void Print(Ledger ledger)
{
    foreach (Transaction trade in ledger)
    {
        string deal = $"{trade.Side.ToXml(),-4} {trade.Shares,6} {trade.Ticker,-6} at {trade.Price,9:F5}";
        Console.WriteLine($"{trade.On:yyyy-MM-dd}  {deal} {CashFlow(trade),12:N2}");
    }

    Console.WriteLine($"{"Net cash",-43} {ledger.Sum(CashFlow),12:N2}");
}

static decimal CashFlow(Transaction trade)
{
    decimal worth = trade.Shares * trade.Price;
    return (trade.Side == Side.Sell ? worth : -worth) - (trade.Fee ?? 0);
}
