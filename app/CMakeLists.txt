find_package(Qt6 6.4 REQUIRED COMPONENTS Core)
find_package(CLI11 REQUIRED)

file(GLOB format_sources CONFIGURE_DEPENDS formats/*.cpp)
add_library(sporadic_formats STATIC ${format_sources})
target_include_directories(sporadic_formats PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(sporadic_formats PUBLIC sporadic_core_internal Qt6::Core)
target_compile_definitions(sporadic_formats PUBLIC QT_NO_KEYWORDS)
target_precompile_headers(sporadic_formats PRIVATE <QtCore/QJsonArray> <QtCore/QJsonObject> <QtCore/QRegularExpression>
                          <QtCore/QFile> <map> <set> <stop_token>)
qt_add_resources(sporadic_formats catalogue PREFIX / BASE ../resources FILES ../resources/catalogue.json)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(sporadic-cli ${cli_sources})
target_link_libraries(sporadic-cli PRIVATE sporadic_formats CLI11::CLI11)
target_precompile_headers(sporadic-cli PRIVATE <QtCore/QJsonArray> <QtCore/QJsonObject> <QtCore/QFile> <map> <stop_token>)

if(SPORADIC_BUILD_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Charts Svg)
    file(GLOB_RECURSE gui_sources CONFIGURE_DEPENDS gui/*.cpp gui/*.h)
    list(FILTER gui_sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(sporadic_gui STATIC ${gui_sources})
    set_target_properties(sporadic_gui PROPERTIES AUTOMOC ON)
    target_link_libraries(sporadic_gui PUBLIC sporadic_formats Qt6::Widgets Qt6::Charts Qt6::Svg)
    target_precompile_headers(sporadic_gui PRIVATE <QtWidgets/QtWidgets> <QtCharts/QChartView> <map> <set> <stop_token>)
    qt_add_resources(sporadic_gui window PREFIX / BASE ../resources FILES ../resources/glossary.md ../resources/sporadic.svg)

    add_executable(sporadic gui/main.cpp)
    target_link_libraries(sporadic PRIVATE sporadic_gui)
    # The window leaves long factorisations to the command line, which it looks for beside itself.
    add_dependencies(sporadic sporadic-cli)
endif()
