using CsCheck;
using Datatypes;
using Diaries;

namespace SchemaGen.Typed.Tests;

public class ZoneTests
{
    [Theory]
    [InlineData("+02:00")]
    [InlineData("-11:30")]
    [InlineData("+00:00")]
    [InlineData("Z")]
    [InlineData("")]
    public void Every_kind_of_value_keeps_its_zone(string zone)
    {
        string Text(int day) => $"<sample><date>2020-01-0{day}{zone}</date><dateTime>2020-01-0{day}T01:00:00{zone}</dateTime>"
            + $"<dateTime.tz>2020-01-0{day}T01:00:00{zone}</dateTime.tz><time>0{day}:00:00{zone}</time>"
            + $"<time.tz>0{day}:00:00{zone}</time.tz></sample>";

        var sample = Sample.Parse(Text(1));
        sample.Date = sample.Date.Value.AddDays(1);
        sample.DateTime = sample.DateTime.Value.AddDays(1);
        sample.DateTimeTz = sample.DateTimeTz.Value.AddDays(1);
        sample.Time = sample.Time.Value.AddHours(1);
        sample.TimeTz = sample.TimeTz.Value with { Time = new(2, 0) };
        Assert.Equal(Text(2), sample.Saved());

        DomNodeList nodes = Sample.Parse(Text(1)).Node.ChildNodes;
        for (int i = 0; i < nodes.Count; i++)
            nodes[i].NodeTypedValue = sample.Node.ChildNodes[i].NodeTypedValue;
        Assert.Equal(Text(2), nodes[0].ParentNode.Xml);
    }

    [Theory]
    [InlineData("+02:00")]
    [InlineData("Z")]
    public void Attributes_items_and_chosen_types_keep_their_zone(string zone)
    {
        string Text(int day) => $"<entry at='2020-01-0{day}T01:00:00{zone}' day='2020-01-0{day}{zone}' "
            + $"sent='2020-01-0{day}T01:00:00{zone}'><alarm>2020-01-0{day}T01:00:00{zone}</alarm></entry>";

        var entry = Entry.Parse(Text(1));
        entry.At = entry.At.Value.AddDays(1);
        entry.Day = entry.Day.Value.AddDays(1);
        entry.Sent = entry.Sent.Value.AddDays(1);
        entry.Alarm[0] = entry.Alarm[0].AddDays(1);

        Assert.Equal(Text(2), entry.Saved());
    }

    [Fact]
    public void A_value_that_states_another_offset_changes_the_zone()
    {
        var sample = Sample.Parse("<sample><dateTime.tz>2020-01-01T01:00:00Z</dateTime.tz></sample>");
        sample.DateTimeTz = sample.DateTimeTz.Value.ToOffset(TimeSpan.FromHours(3));

        Assert.Equal("2020-01-01T04:00:00+03:00", sample.Node.Text);
    }

    [Fact]
    public void What_is_set_is_what_is_read() =>
        Gen.OneOf(Gen.DateTime, Gen.OneOfConst(DateTime.MinValue, DateTime.MaxValue))
            .Select(Gen.OneOfConst("Z", "+14:00", "-09:30"))
            .Check(pair =>
            {
                var entry = Entry.Parse($"<entry at='2020-01-01T00:00:00{pair.Item2}'/>");
                entry.At = DateTime.SpecifyKind(pair.Item1, DateTimeKind.Utc);

                DateTime read = Entry.Parse(entry.Saved()).At.Value;
                Assert.Equal(pair.Item1.Ticks, read.Ticks);
                Assert.Equal(DateTimeKind.Utc, read.Kind);
            });
}
