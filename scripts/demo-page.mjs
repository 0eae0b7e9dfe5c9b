export const demoPage = () => ({name: "demo-page"});
