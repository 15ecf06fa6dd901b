namespace RetroEngine;

/// <summary>Controls, themes, and the list of faults on the screen.</summary>
internal sealed class UIPlugin : IPlugin
{
    public void Build(App app)
    {
        var ui = app.AddService(new UserInterface(app, WidgetKinds()));
        app.Assets.AddLoader(Theme.Load, Theme.Suffix);
        app.AddProjectKey("ui.theme", value => ui.Theme = app.Assets.Refer<Theme>(value.AsText(), value.Location));
        app.GetService<ContentCheck>().Checks.Add(faults => ControlCheck.Run(app, faults));
        app.AddSystem(Phase.Start, ModsScreen.BuildAll);
        app.AddSystem(Phase.Late, ModsScreen.BuildAll, whilePaused: true);
        app.AddSystem(Phase.Start, _ => ui.Settle(), order: int.MaxValue);
        app.AddSystem(Phase.Input, _ => ui.TakeInput(), order: -100, whilePaused: true);
        app.AddSystem(Phase.TickEnd, _ => ui.EndTick(), order: -100);

        var painter = new UIPainter(app, ui);
        app.GetService<Renderer2D>().PaintControls = (target, view) => painter.Paint(target, view, app.Project.Size);
        app.AddSystem(Phase.Draw, _ => painter.Draw(), DrawOrder.UI);
        var problems = new ProblemOverlay(app);
        app.AddSystem(Phase.Draw, _ => problems.Draw(), DrawOrder.Overlay);

        app.Tree.AddMethod<Modal>("open", static call => call.Target.Get<Modal>().Open = true);
        app.Tree.AddMethod<Control>("close", static call => CloseModalAround(call.Target));
        app.Tree.AddMethod<Control>("grab_focus", call => ui.Focus = call.Target);
        app.Tree.AddMethod<Label>("set_text", static call => call.Target.Get<Label>().Text = call.Argument.Text ?? "");
        app.Tree.AddMethod<Label>(
            "set_value",
            static call => call.Target.Get<Label>().Value = (float)call.Argument.Number);
        app.Tree.AddMethod<ProgressBar>(
            "set_value",
            static call => call.Target.Get<ProgressBar>().Value = (float)call.Argument.Number);
    }

    // A node's widgets are measured and painted in this order, and a later container wins over an earlier.
    private static IWidgetKind[] WidgetKinds() =>
    [
        new WidgetKind<ColorRect>(),
        new WidgetKind<NinePatchRect>(),
        new WidgetKind<Panel>(),
        new WidgetKind<Menu>(),
        new WidgetKind<VBoxContainer>(),
        new WidgetKind<HBoxContainer>(),
        new WidgetKind<GridContainer>(),
        new InputWidgetKind<ScrollContainer>(),
        new InputWidgetKind<Button>(),
        new InputWidgetKind<CheckBox>(),
        new InputWidgetKind<Slider>(),
        new InputWidgetKind<OptionButton>(),
        new InputWidgetKind<RebindButton>(),
        new InputWidgetKind<ItemList>(),
        new InputWidgetKind<LineEdit>(),
        new WidgetKind<ProgressBar>(),
        new WidgetKind<TextureRect>(),
        new WidgetKind<Label>(),
    ];

    private static void CloseModalAround(Node? inside)
    {
        while (inside is { } node && !node.Has<Modal>())
        {
            inside = node.Parent;
        }

        if (inside is { } modal)
        {
            modal.Get<Modal>().Open = false;
        }
    }
}
