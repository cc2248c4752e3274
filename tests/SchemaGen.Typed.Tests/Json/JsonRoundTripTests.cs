using System.Text.Json;
using CsCheck;
using Datatypes;
using Models;

namespace SchemaGen.Typed.Tests;

public class JsonRoundTripTests
{
    private static readonly Gen<string> s_text = Gen.Char["a <&>\"']\t\r\n\u00e9"].Array[0, 8].Select(text => new string(text));

    [Fact]
    public void Values_come_back_equal() => Gen.Select(s_text, Gen.Long, Gen.ULong, Gen.Double[-1e300, 1e300], Gen.Guid,
        Gen.Byte.Array[0, 5], Gen.Int[-800, 800], Gen.Bool).Check(values =>
    {
        (string text, long signed, ulong unsigned, double real, Guid guid, byte[] bytes, int minutes, bool truth) = values;
        var moment = new DateTimeOffset(2001, 2, 3, 4, 5, 6, TimeSpan.FromMinutes(minutes));
        var sample = new Sample
        {
            Label = text,
            String = text,
            I8 = signed,
            Ui8 = unsigned,
            R8 = real,
            Number = signed / 1000m,
            Uuid = guid,
            BinHex = bytes,
            BinBase64 = bytes,
            DateTimeTz = moment,
            Boolean = truth,
            Nmtokens = ["a", "b"],
        };

        Sample again = ThereAndBack(sample);

        Assert.Equal(sample.Outline(), again.Outline());
        Assert.Equal(text, again.Label);
        Assert.Equal(text, again.String);
        Assert.Equal(unsigned, again.Ui8);
        Assert.Equal(moment.Offset, again.DateTimeTz.Value.Offset);
    });

    [Fact]
    public void Children_in_any_order_keep_theirs() => Gen.Char["ab"].Array[1, 8].Check(names =>
    {
        var moves = Moves.Parse($"<moves>{Children(names)}</moves>");

        Assert.Equal(moves.Outline(), ThereAndBack(moves).Outline());
    });

    [Fact]
    public void Repeating_groups_keep_their_rounds() => Gen.Int[1, 3].Array[1, 4].Check(counts =>
    {
        var rounds = Rounds.Parse($"<rounds>{Children(counts.SelectMany(count => new string('a', count) + 'b'))}</rounds>");

        Assert.Equal(rounds.Outline(), ThereAndBack(rounds).Outline());
    });

    [Fact]
    public void Mixed_text_keeps_its_places() => Gen.OneOfConst("one ", " two", "&amp;", "<a>1</a>", "<a>2</a> <a>3</a>")
        .Array[1, 6].Check(parts =>
    {
        string xml = $"<prose>{string.Concat(parts)}</prose>";

        Assert.EndsWith(xml, ThereAndBack(Prose.Parse(xml)).Saved().TrimEnd());
    });

    [Fact]
    public void References_lead_to_the_same_elements() => Gen.Int[0, 3].Array[1, 4].Array[1, 4].Check(uses =>
    {
        IEnumerable<string> sites = uses.Select((hubs, i) =>
            $"<site id='s{i}' peer='s{hubs[0] % uses.Length}' uses='{string.Join(' ', hubs.Select(hub => $"h{hub}"))}'/>");
        string all = string.Concat(Enumerable.Range(0, 4).Select(hub => $"<hub id='h{hub}'/>"));

        Linked.Network again = ThereAndBack(Linked.Network.Parse($"<network>{string.Concat(sites)}{all}</network>"));

        Assert.Equal(uses, again.Site.Select(site => site.Uses.Select(again.Hub.IndexOf).ToArray()));
        Assert.Equal(uses.Select(hubs => hubs[0] % uses.Length), again.Site.Select(site => again.Site.IndexOf(site.Peer)));
    });

    private static string Children(IEnumerable<char> names) => string.Concat(names.Select((name, i) => $"<{name}>{i}</{name}>"));

    private static T ThereAndBack<T>(T wrapper)
        where T : XdrElement
    {
        T again = JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(wrapper));
        Assert.Empty(again.Validate());
        return again;
    }
}
