<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sporadic.Sporadic</id>
  <name>Sporadic</name>
  <summary>Explore families of pairing-friendly elliptic curves</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Edit an element of a cyclotomic field and watch the families of curves that Tanaka and Nakamula's method makes
      of it. Sweep whole sets of elements, generate checked curves, and export them as LaTeX or as scripts for
      PARI/GP, Sage and Magma.
    </p>
  </description>
  <launchable type="desktop-id">org.sporadic.Sporadic.desktop</launchable>
  <provides>
    <binary>sporadic</binary>
    <binary>sporadic-cli</binary>
    <mediatype>application/x-sporadic+json</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-20"/>
  </releases>
</component>
