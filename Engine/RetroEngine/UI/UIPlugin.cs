namespace RetroEngine;

/// <summary>Controls, themes, the mods screen, and the list of faults on the screen.</summary>
internal sealed class UIPlugin : IPlugin
{
    // Ahead of a game's own systems, which then see what the controls have taken and where they lie.
    private const int EarlyOrder = -100;

    public void Build(App app)
    {
        var ui = app.AddService(new UserInterface(app));
        app.Assets.AddLoader(Theme.Load, Theme.Suffix);
        app.AddProjectKey("ui.theme", value => ui.Theme = app.Assets.Refer<Theme>(value.AsText(), value.Location));
        app.GetService<ContentCheck>().Checks.Add(faults => ControlCheck.Run(app, faults));
        app.AddSystem(Phase.Start, ModsScreen.BuildAll);
        app.AddSystem(Phase.Late, ModsScreen.BuildAll, whilePaused: true);
        app.AddSystem(Phase.Start, _ => ui.Settle(), order: int.MaxValue);
        app.AddSystem(Phase.Input, _ => ui.TakeInput(), EarlyOrder, whilePaused: true);
        app.AddSystem(Phase.TickEnd, _ => ui.EndTick(), EarlyOrder);

        var painter = new UIPainter(app, ui);
        app.GetService<Renderer2D>().PaintControls = (target, view) => painter.Paint(target, view, app.Project.Size);
        app.AddSystem(Phase.Draw, _ => painter.Draw(), DrawOrder.UI);
        var problems = new ProblemOverlay(app);
        app.AddSystem(Phase.Draw, _ => problems.Draw(), DrawOrder.Overlay);

        AddMethods(app.Tree, ui);
    }

    private static void AddMethods(SceneTree tree, UserInterface ui)
    {
        tree.AddMethod<Modal>("open", call => call.Target.Get<Modal>().Open = true);
        tree.AddMethod<Control>("close", call => CloseModalAround(call.Target));
        tree.AddMethod<Control>("grab_focus", call => ui.Focus = call.Target);
        tree.AddMethod<Label>("set_text", call => call.Target.Get<Label>().Text = call.Argument.Text ?? "");
        tree.AddMethod<Label>("set_value", call => call.Target.Get<Label>().Value = (float)call.Argument.Number);
        tree.AddMethod<ProgressBar>(
            "set_value", call => call.Target.Get<ProgressBar>().Value = (float)call.Argument.Number);
    }

    private static void CloseModalAround(Node node)
    {
        if (node.Has<Modal>())
        {
            node.Get<Modal>().Open = false;
        }
        else if (node.Parent is { } parent)
        {
            CloseModalAround(parent);
        }
    }
}
