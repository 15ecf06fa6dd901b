namespace RetroEngine.Editor.Tests;

using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Headless;
using Avalonia.Input;
using Avalonia.VisualTree;

/// <summary>
/// Works the editor as a person does: by the pointer and the keyboard alone, on controls that are in view.
/// </summary>
internal sealed class User : IDisposable
{
    private Point _lastClick;

    public User(TestProject project, bool opensProject)
    {
        Project = project;
        Launch(opensProject);
    }

    public TestProject Project { get; }

    public EditorWindow Window { get; private set; } = null!;

    public Workbench Bench => Window.Bench!;

    public Studio Studio => Bench.Studio;

    public OpenScene Scene => Studio.Scene!;

    public string Text => Studio.Pages.Current!.Document.Text;

    public ScenePage Page => (ScenePage)Studio.Pages.ScenePage!;

    public Viewport Viewport => Page.Viewport;

    /// <summary>Starts the editor. One that is running ends without being asked, as if it were killed.</summary>
    public void Launch(bool opensProject = true)
    {
        Dispose();
        string[] retro = ["dotnet", Path.Join(AppContext.BaseDirectory, "retro.dll")];
        var host = new EditorHost(Project.EditorFolder, retro, ["--headless", "--frames", "3", "--stats"]);
        Window = new EditorWindow(host) { Width = 1100, Height = 760 };
        Window.Show();
        Window.Start(opensProject ? Project.Root : null);
        Settle();
    }

    public T Find<T>(string name)
        where T : Control =>
        All<T>(name).LastOrDefault() ?? throw new InvalidOperationException($"no {typeof(T).Name} '{name}' is in view");

    public bool Sees(string name) => All<Control>(name).Any();

    public Point At(Control control, Point point) => control.TranslatePoint(point, Window)!.Value;

    public Point At(string name)
    {
        var control = Find<Control>(name);
        control.BringIntoView();
        Settle();
        return At(control, new Rect(control.Bounds.Size).Center);
    }

    /// <summary>A place on a row of a list; <paramref name="down"/> runs from its top (0) to its bottom (1).</summary>
    public Point Row(string list, string id, double down = 0.5)
    {
        var rows = Find<TreeList>(list);
        Assert.Contains(id, rows.Ids);
        rows.Reveal(id);
        return At(rows, new Point(rows.Bounds.Width / 2, rows.BoundsOf(id).Y + (rows.RowHeight * down)));
    }

    public Point InViewport(Vector2 point) => At(Viewport, point.ToPoint());

    public void Click(string name) => Click(At(name));

    public void Click(Point at, RawInputModifiers held = default, MouseButton button = MouseButton.Left)
    {
        // Two quick clicks on one spot would be a double click.
        if (at == _lastClick)
        {
            at += new Point(5, 0);
        }

        _lastClick = at;
        Drag(at, at, held, button);
    }

    public void DoubleClick(Point at)
    {
        Drag(at, at);
        Drag(at, at);
    }

    public void Select(string path, RawInputModifiers held = default) => Click(Row("Nodes", path), held);

    public void Drag(
        Point from,
        Point to,
        RawInputModifiers held = default,
        MouseButton button = MouseButton.Left,
        Action? midway = null)
    {
        Window.MouseDown(from, button, held);
        for (int step = 1; step <= 3 && from != to; step++)
        {
            Window.MouseMove(
                from + ((to - from) * step / 3),
                held | (button == MouseButton.Left ? RawInputModifiers.LeftMouseButton : default));
        }

        midway?.Invoke();
        Window.MouseUp(to, button, held);
        Settle();
    }

    /// <summary>Presses keys such as "Ctrl+Shift+Z", one after the other.</summary>
    public void Press(params string[] keys)
    {
        foreach (var key in keys.Select(KeyGesture.Parse))
        {
            var physical = Enum.TryParse($"{key.Key}", out PhysicalKey place) ? place : PhysicalKey.None;
            Window.KeyPress(key.Key, (RawInputModifiers)key.KeyModifiers, physical, null);
            Window.KeyRelease(key.Key, (RawInputModifiers)key.KeyModifiers, physical, null);
            Settle();
        }
    }

    public void Type(string text)
    {
        Window.KeyTextInput(text);
        Settle();
    }

    /// <summary>Types over whatever has the keyboard, and presses Enter.</summary>
    public void Enter(string text)
    {
        Press("Ctrl+A");
        Type(text);
        Press("Enter");
    }

    public void Fill(string field, string text)
    {
        Click(field);
        Enter(text);
    }

    public void AddNode(string parent, string kind)
    {
        Select(parent);
        Press("Ctrl+A");
        Enter(kind);
    }

    public async Task Until(Func<bool> isDone)
    {
        for (int waits = 0; !isDone(); waits++)
        {
            Assert.True(waits < 3000, "it never happened");
            await Task.Delay(20);
            Settle();
        }
    }

    public void Settle()
    {
        Window.Dispatcher.RunJobs();
        AvaloniaHeadlessPlatform.ForceRenderTimerTick();
        Window.Dispatcher.RunJobs();
    }

    public void Dispose() => Window?.CloseWithoutAsking();

    private IEnumerable<T> All<T>(string name)
        where T : Control =>
        Window
            .GetVisualDescendants()
            .OfType<T>()
            .Where(control =>
                control.IsEffectivelyVisible
                && (AutomationProperties.GetName(control) ?? (control as TextBlock)?.Text) == name)
            .OrderBy(control => control is not TextBlock);
}
