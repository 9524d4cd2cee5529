#pragma once

namespace sporadic::gui {

class MainWindow;

void add_menus(MainWindow& window);

} // namespace sporadic::gui
