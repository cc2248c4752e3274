using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SchemaGen.EndToEnd.Tests;

public sealed class PageTests : IAsyncLifetime, IDisposable
{
    private const string Markup = "<script>document.body.remove()</script><b>Maps</b>";

    private readonly TempFolder _folder = new();
    private readonly List<string> _requests = [];
    private Viewer _viewer;
    private IPlaywright _playwright;
    private IBrowser _browser;
    private IPage _page;

    private ILocator Title => _page.GetByRole(AriaRole.Heading, new() { Level = 2 });

    private ILocator Units => _page.GetByLabel("Units");

    public async Task InitializeAsync()
    {
        string schedule = Sample.Read("Schedule/autumn.xml").Replace("Maps That Were Wrong", Markup.Replace("<", "&lt;"));
        _viewer = await Viewer.Start(_folder.Write("data/schedule.xml", schedule));
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = BrowserFactAttribute.Chromium,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",
            ],
        });
        SetDefaultExpectTimeout(30_000);
        _page = await _browser.NewPageAsync();
        _page.Request += (_, request) => _requests.Add(request.Url);
        await _page.GotoAsync(_viewer.Url);
        await Expect(Title).ToHaveTextAsync("Finding Your Way by the Stars");
    }

    public Task DisposeAsync() => _browser?.CloseAsync() ?? Task.CompletedTask;

    public void Dispose()
    {
        _playwright?.Dispose();
        _viewer?.Dispose();
        _folder.Dispose();
    }

    [BrowserFact]
    public async Task A_change_of_units_is_still_there_after_a_reload()
    {
        await _page.GetByRole(AriaRole.Link, new() { Name = "BOTA115" }).ClickAsync();
        await Expect(_page.Locator("#teachers .name")).ToHaveTextAsync(["Tomás Oyelaran"]);
        await Expect(_page.Locator("#students .name")).ToHaveTextAsync(["Bashir Lindqvist", "Esme Varga", "Greta Anand"]);
        await Expect(Units.Locator("option")).ToHaveTextAsync([".5", "1", "2", "3", "4"]);
        await Expect(Units).ToHaveValueAsync("2");

        await Units.SelectOptionAsync(".5");
        await Expect(_page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Saved");
        await _page.ReloadAsync();

        await Expect(Title).ToHaveTextAsync("Mosses, Ferns & Other Quiet Plants");
        await Expect(Units).ToHaveValueAsync(".5");
        Assert.All(_requests, url => Assert.StartsWith(_viewer.Url, url));
    }

    [BrowserFact]
    public async Task Markup_in_a_title_shows_as_text_and_fits_a_phone()
    {
        await _page.SetViewportSizeAsync(360, 740);
        ILocator link = _page.GetByRole(AriaRole.Link, new() { Name = "CART340" });
        await link.ClickAsync();

        await Expect(Title).ToHaveTextAsync(Markup);
        await Expect(link).ToContainTextAsync(Markup);
        await Expect(_page.Locator("body script, body b")).ToHaveCountAsync(0);
        Assert.Equal(360, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [BrowserFact]
    public async Task The_keyboard_alone_picks_a_class_and_changes_it()
    {
        await Press("Tab", "Tab", "Enter");
        await Expect(Title).ToContainTextAsync("Mosses");
        await Press("Tab", "Tab", "Tab", "Tab");
        await Expect(Units).ToBeFocusedAsync();
        await Press("3");

        await Expect(_page.GetByRole(AriaRole.Status)).ToHaveTextAsync("Saved");
        Assert.Equal("3", await _viewer.UnitsOf("BOTA115"));
    }

    [BrowserFact]
    public async Task A_failed_save_and_an_unknown_code_are_explained()
    {
        Directory.Delete(_folder.PathOf("data"), recursive: true);
        await Units.SelectOptionAsync("1");
        await Expect(_page.GetByRole(AriaRole.Alert)).ToContainTextAsync("The change was not saved");
        await Expect(Units).ToHaveValueAsync("3");

        await _page.GotoAsync($"{_viewer.Url}/#code=NONE");
        await Expect(_page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("No class has the code 'NONE'.");
        await Expect(Title).ToBeHiddenAsync();
    }

    private async Task Press(params string[] keys)
    {
        foreach (string key in keys)
            await _page.Keyboard.PressAsync(key);
    }
}
